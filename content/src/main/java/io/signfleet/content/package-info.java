/**
 * What a sign is to show, and how that looks in pixels.
 *
 * <p>A driver resolves a {@link io.signfleet.content.Program} on a panel into zones with boxes. Where the card's own font
 * can show a zone, {@link io.signfleet.content.TextLayout} gives its lines; otherwise
 * {@link io.signfleet.content.Renderer} gives its pixels. Both results draw themselves into a preview.
 */
package io.signfleet.content;

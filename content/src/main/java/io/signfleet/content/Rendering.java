package io.signfleet.content;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A zone as pixels.
 *
 * @param pages read-only, each as large as the box, in the order in which they come in. No page of text is blank. Pages
 *     that move sideways are consecutive pieces of one line, and must follow each other with no gap or pause.
 * @param staleAt when a clock or timer must be rendered again; empty if the pages hold for ever
 */
public record Rendering(Box box, List<Pixels> pages, Motion motion, Optional<Instant> staleAt) {
    public Rendering {
        pages = List.copyOf(pages);
    }

    /** Draws the first page into a preview of the whole panel. */
    public void drawOn(Pixels preview) {
        pages.get(0).copyInto(preview, box.x(), box.y());
    }
}

package io.signfleet.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * Text in one style.
 *
 * @param pages each starts on a fresh page, and takes more if it must. Lines end in {@code \n}, and nothing else has a
 *     special meaning. Errors name the field {@code text} where there is one page, else {@code pages[i]}.
 * @param speed from 1 to 10, in steps of 10 pixels a second
 * @param holdSeconds how long each page stands
 */
public record TextZone(
        List<String> pages,
        Style style,
        Effect effect,
        int speed,
        int holdSeconds,
        @Override Place place) implements Zone {
    /** Of all pages together. */
    public static final int MAX_CHARACTERS = 2000;

    public static final int MAX_PAGES = 32;
    public static final int MAX_HOLD_SECONDS = 120;
    public static final int DEFAULT_SPEED = 5;
    public static final int DEFAULT_HOLD_SECONDS = 5;

    public TextZone {
        pages = clean(pages);
        ContentException.requireWithin("speed", speed, 1, Motion.MAX_SPEED);
        ContentException.requireWithin("hold", holdSeconds, 1, MAX_HOLD_SECONDS);
    }

    /** Centred text that fills the screen. */
    public static TextZone of(String text, Color color) {
        return of(List.of(text), Style.of(color));
    }

    public static TextZone of(List<String> pages, Style style) {
        return new TextZone(pages, style, Effect.AUTO, DEFAULT_SPEED, DEFAULT_HOLD_SECONDS, Place.FULL);
    }

    @Override
    public TextZone in(Place place) {
        return new TextZone(pages, style, effect, speed, holdSeconds, place);
    }

    @Override
    public TextZone in(Box box) {
        return in(Place.of(box));
    }

    public TextZone aligned(Align align) {
        return new TextZone(pages, new Style(style.color(), style.size(), align), effect, speed, holdSeconds, place);
    }

    public TextZone with(Effect effect) {
        return new TextZone(pages, style, effect, speed, holdSeconds, place);
    }

    /** The same zone with each page rewritten, as for a card's stand-in characters. */
    public TextZone mapText(UnaryOperator<String> rewrite) {
        return withPages(pages.stream().map(rewrite).toList());
    }

    TextZone withPages(List<String> others) {
        return new TextZone(others, style, effect, speed, holdSeconds, place);
    }

    /**
     * Whether a card that sets one cell after another, left to right, shows this properly with a font that {@code has}
     * these characters. If not, the zone is for the {@link Renderer}.
     */
    public boolean canUseFont(IntPredicate has) {
        return pages.stream().allMatch(page -> Characters.canUseFont(page, has));
    }

    private static List<String> clean(List<String> pages) {
        if (pages.isEmpty() || pages.size() > MAX_PAGES) {
            throw new ContentException("pages", "must have from 1 to " + MAX_PAGES + " pages, not " + pages.size());
        }
        requireShort(pages);
        List<String> cleaned = new ArrayList<>();
        for (String typed : pages) {
            String field = pages.size() == 1 ? "text" : "pages[" + cleaned.size() + "]";
            String page = Characters.clean(field, typed);
            if (page.codePoints().noneMatch(Characters::hasInk)) {
                throw new ContentException(field, "must not be blank");
            }
            cleaned.add(page);
        }
        // Normalizing makes a few characters longer.
        requireShort(cleaned);
        return List.copyOf(cleaned);
    }

    private static void requireShort(List<String> pages) {
        long length = pages.stream().mapToLong(String::length).sum();
        if (length > MAX_CHARACTERS) {
            throw new ContentException(
                    pages.size() == 1 ? "text" : "pages",
                    "has " + length + " characters; the limit is " + MAX_CHARACTERS);
        }
    }
}

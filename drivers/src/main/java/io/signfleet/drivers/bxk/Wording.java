package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.Motion;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.Typeface;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.text.Bidi;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The words of a text that the card's fonts lack, as pictures. While the text is laid out, one letter as wide as its
 * picture stands for each.
 *
 * @param words the longest first
 */
record Wording(List<Piece> words, int size) implements Typeface {
    static final Wording NONE = new Wording(List.of(), 0);

    /** Latin Extended-A: letters that the fonts lack, and that join and break as any other. */
    private static final char FIRST_STAND_IN = 0x100;

    private static final int STAND_INS = 0x80;

    /** None if there are too many, or one cannot be drawn alone. */
    static Wording of(TextZone text, Colors colors) {
        try {
            List<Piece> words = text.pages().stream()
                    .flatMap(page -> CardFonts.spell(page).lines())
                    .flatMap(line -> Piece.of(line, text.style(), colors).stream())
                    .filter(piece -> piece.pixels().isPresent())
                    .distinct()
                    .sorted(Comparator.comparingInt(piece -> -piece.text().length()))
                    .toList();
            return words.size() > STAND_INS
                    ? NONE
                    : new Wording(words, text.style().size());
        } catch (ContentException e) {
            return NONE;
        }
    }

    List<PictureLibrary.Picture> pictures() {
        return words.stream().flatMap(word -> word.picture().stream()).toList();
    }

    /** Any other letter outside the fonts becomes the nearest that they have. */
    Block lay(TextZone text, Box box, Colors colors) {
        if (words.isEmpty()) {
            return TextBlock.of(text.mapText(CardFonts::nearest), box, colors);
        }
        var laid = new TextBlock(TextLayout.fit(text.mapText(this::withStandIns), box, this), text.style(), colors);
        Motion motion = laid.motion();
        boolean rightToLeft = !new Bidi(text.pages().get(0), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        if (rightToLeft && motion.isSideways() && text.effect() == Effect.AUTO) {
            motion = new Motion(Motion.Direction.RIGHT, motion.speed(), motion.holdSeconds());
        }
        List<List<Piece>> lines = laid.lines().stream()
                .map(line -> Piece.of(line.chars().mapToObj(this::textOf).toList(), text.style(), colors))
                .toList();
        return new MixedBlock(box, text.style(), colors, motion, lines);
    }

    @Override
    public int widthOf(int character) {
        return wordFor(character)
                .map(Piece::width)
                .orElseGet(() -> CardFonts.typeface(size).widthOf(character));
    }

    @Override
    public int height() {
        return size;
    }

    private String withStandIns(String page) {
        List<String> texts = words.stream().map(Piece::text).toList();
        return Pattern.compile(texts.stream().map(Pattern::quote).collect(Collectors.joining("|", "", "|.")))
                .matcher(CardFonts.spell(page))
                .replaceAll(match -> texts.contains(match.group())
                        ? Character.toString(FIRST_STAND_IN + texts.indexOf(match.group()))
                        : Matcher.quoteReplacement(CardFonts.nearest(match.group())));
    }

    private String textOf(int character) {
        return wordFor(character).map(Piece::text).orElse(Character.toString(character));
    }

    private Optional<Piece> wordFor(int character) {
        int index = character - FIRST_STAND_IN;
        return index >= 0 && index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
    }
}

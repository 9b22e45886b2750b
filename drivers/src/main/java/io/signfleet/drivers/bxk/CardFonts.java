package io.signfleet.drivers.bxk;

import io.signfleet.content.Colors;
import io.signfleet.content.Style;
import io.signfleet.content.Typeface;
import io.signfleet.drivers.support.Cells;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.FileName;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The fonts that we count on a card to have: ASCII and GB2312, in the manual's three sizes. */
final class CardFonts {
    /** In the order of {@link Style#SIZES}, which is also that of the fonts' numbers. */
    private static final List<Typeface> TYPEFACES = Style.SIZES.stream()
            .map(size -> Typeface.of(size, AreaText::isLatin))
            .toList();

    /** Characters that the fonts have in another form only. A plain backslash would start a command to the card. */
    private static final Map<Character, Character> STAND_INS =
            Map.of('\\', '＼', '£', '￡', '¥', '￥', '¢', '￠', '–', '-', '•', '·');

    private CardFonts() {}

    static Typeface typeface(int size) {
        return TYPEFACES.get(Style.SIZES.indexOf(size));
    }

    static boolean has(int character) {
        return AreaText.isLatin(character) || (AreaText.isChinese(character) && Cells.suit(character));
    }

    /** The text with the stand-ins in place. */
    static String spell(String text) {
        var spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            spelled.append(STAND_INS.getOrDefault(text.charAt(i), text.charAt(i)));
        }
        return spelled.toString();
    }

    /** For RAM, which takes no pictures: a letter outside the fonts loses its accents, or else becomes a question mark. */
    static String nearest(String text) {
        return nearest(text, CardFonts::has);
    }

    static String nearest(String text, IntPredicate has) {
        var nearest = new StringBuilder(text.length());
        for (int character : spell(text).codePoints().toArray()) {
            int kind = Character.getType(character);
            if (character == '\n' || has.test(character)) {
                nearest.appendCodePoint(character);
            } else if (kind != Character.NON_SPACING_MARK && kind != Character.FORMAT) {
                int base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                        .codePointAt(0);
                nearest.appendCodePoint(kind == Character.SPACE_SEPARATOR ? ' ' : AreaText.isLatin(base) ? base : '?');
            }
        }
        return nearest.toString();
    }

    /** Starts a text with only the fonts that it needs, so that a card with no Chinese font still shows English. */
    static AreaText start(String spelled, Style style, Colors colors) {
        var text = new AreaText();
        int number = Style.SIZES.indexOf(style.size());
        if (spelled.chars().anyMatch(character -> character > '~')) {
            text.font(new FileName("O00" + number));
        }
        if (spelled.chars().anyMatch(AreaText::isLatin)) {
            text.font(new FileName("E00" + number));
        }
        return text.ink(AreaText.Ink.valueOf(colors.nearest(style.color()).name()));
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Typeface;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The 16-pixel fonts that we count on a card to have: ASCII and GB2312. */
final class CardFonts {
    static final Typeface TYPEFACE = character -> AreaText.isLatin(character) ? 8 : 16;

    /** Characters that the fonts have in another form only. A plain backslash would start a command to the card. */
    private static final Map<Character, Character> STAND_INS =
            Map.of('\\', '＼', '£', '￡', '¥', '￥', '¢', '￠', '–', '-', '•', '·');

    private CardFonts() {}

    /** The text in characters that the fonts have. */
    static String spell(String text, CardType type) {
        var spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char typed = text.charAt(i);
            char character = STAND_INS.getOrDefault(typed, typed);
            if (character != '\n' && !AreaText.isLatin(character) && !AreaText.isChinese(character)) {
                throw ContentException.unshowable(
                        character, "is not in the fonts of a " + type.model() + ", which has ASCII and GB2312");
            }
            spelled.append(character);
        }
        return spelled.toString();
    }

    /** Only those that the text needs, so that a card with no Chinese font still shows English. */
    static List<FileName> neededFor(String spelled) {
        List<FileName> fonts = new ArrayList<>();
        if (spelled.chars().anyMatch(character -> character > '~')) {
            fonts.add(AreaText.CHINESE_16);
        }
        if (spelled.chars().anyMatch(AreaText::isLatin)) {
            fonts.add(AreaText.LATIN_16);
        }
        return fonts;
    }
}

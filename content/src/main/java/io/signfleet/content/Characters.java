package io.signfleet.content;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.util.VersionInfo;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Which characters a sign can show. */
final class Characters {
    /** That of our Unifont. For a character that came later it has only a box with the number in it. */
    private static final VersionInfo FONT_UNICODE = VersionInfo.getInstance(13);

    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern SPACE = Pattern.compile("[\t\u00A0\u202F]");

    private Characters() {}

    /** The text in one form, whichever system typed it. */
    static String clean(String field, String typed) {
        String composed = Normalizer.normalize(typed, Normalizer.Form.NFC);
        String text = SPACE.matcher(LINE_END.matcher(composed).replaceAll("\n")).replaceAll(" ");
        text.codePoints()
                .filter(character -> !isShowable(character))
                .findFirst()
                .ifPresent(character -> {
                    throw ContentException.unshowable(field, character, "cannot be shown on a sign");
                });
        return text;
    }

    /** Direction marks, joiners, variation selectors and the like, which steer the layout and are not drawn. */
    static boolean isInvisible(int character) {
        return UCharacter.hasBinaryProperty(character, UProperty.DEFAULT_IGNORABLE_CODE_POINT);
    }

    static boolean hasInk(int character) {
        return character != '\n'
                && !isInvisible(character)
                && !Character.isWhitespace(character)
                && BitmapFont.inkWidth(character) > 0;
    }

    static boolean canUseFont(String text, IntPredicate has) {
        return !Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                && text.codePoints()
                        .filter(character -> character != '\n')
                        .allMatch(character ->
                                has.test(character) && !isInvisible(character) && !BitmapFont.isMark(character));
    }

    private static boolean isShowable(int character) {
        if (character == '\n' || isInvisible(character)) {
            return true;
        }
        return BitmapFont.has(character)
                && !Character.isISOControl(character)
                && UCharacter.isDefined(character)
                && Character.getType(character) != Character.SURROGATE
                && UCharacter.getAge(character).compareTo(FONT_UNICODE) <= 0;
    }
}

package io.signfleet.service.api;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text on its way through a spreadsheet. What would not come back as it went gets an apostrophe before it. */
public final class CellText {
    /** A formula, also after blanks; an error such as #N/A; or the mark itself. */
    private static final Pattern BAD_START = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|['\t\r\n]|#[A-Z]");

    /** What a spreadsheet makes a number, a date, a time, an amount or a truth of. */
    private static final Pattern VALUE = Pattern.compile("""
            (?ix) true | false | (?=.*\\p{Nd})
            (?: [\\p{Nd}\\p{Sc}\\s.,:/%()+\\-年月日时分秒]
              | (?<=\\d) [et] (?=[-+\\d])
              | (?<!\\p{L}) (?: [ap]m? | (?:jan|febr?)(?:uary)? | mar(?:ch)? | apr(?:il)? | may | june? | july? | aug(?:ust)?
                              | (?:sept?|nov|dec)(?:ember)? | oct(?:ober)? ) (?!\\p{L}) (?<!^[ap])
            )++
            """);

    /** Such a number is shown, and saved again, digit for digit. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|[1-9][0-9]{0,10}");

    /** These two come unseen with text that is pasted from the web or from a letter. */
    private static final Pattern HARD_SPACE = Pattern.compile("[\\xA0\\x{2007}\\x{202F}]");

    private static final Pattern NO_WIDTH = Pattern.compile("[\\x{200B}\\x{2060}\\x{FEFF}\\x1A]");

    /** How people keep a spreadsheet from dropping leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CellText() {}

    static String write(String text) {
        return needsMark(text) ? "'" + text : text;
    }

    /** Undoes {@link #write}, and clears any other text of stray spaces. An apostrophe that was not put there stays. */
    public static String read(String cell) {
        if (!Api.isStorable(cell)) {
            throw new IllegalArgumentException(Api.NOT_STORABLE);
        }
        String text = cell.strip();
        if (text.startsWith("'") && needsMark(text.substring(1))) {
            return text.substring(1);
        }
        Matcher formula = TEXT_FORMULA.matcher(text);
        return tidy(formula.matches() ? formula.group(1) : text);
    }

    /** With plain spaces only, none at its ends, and accents joined to their letters, which a Mac may have split. */
    public static String tidy(String text) {
        String joined = Normalizer.normalize(NO_WIDTH.matcher(text).replaceAll(""), Normalizer.Form.NFC);
        return HARD_SPACE.matcher(joined).replaceAll(" ").strip();
    }

    private static boolean needsMark(String text) {
        return BAD_START.matcher(text).lookingAt()
                || (VALUE.matcher(text).matches() && !PLAIN_NUMBER.matcher(text).matches())
                || HARD_SPACE.matcher(text).find()
                || NO_WIDTH.matcher(text).find()
                || !Normalizer.isNormalized(text, Normalizer.Form.NFC);
    }
}

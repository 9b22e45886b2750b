package io.signfleet.service.sheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as spreadsheets write them, with a point or a comma. Its methods fail with what to tell the user. */
final class Numbers {
    /** The mark that keeps a number as text, spaces between thousands, and units. */
    private static final Pattern TRIMMINGS = Pattern.compile("(?i)^'|\\s|(px|像素|点|°)$");

    private static final Pattern DECIMAL = Pattern.compile("(?i)[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("([1-9]\\d{0,2})[.,'’](\\d{3})");
    private static final Pattern HEX = Pattern.compile("(?i)0x\\p{XDigit}{1,7}");

    private Numbers() {}

    /** 1.024 can only be 1024 where it has to be whole, but 1.000 can be either. */
    static int whole(String text) {
        String digits = bare(text);
        Matcher thousands = THOUSANDS.matcher(digits);
        if (thousands.matches()) {
            String joined = thousands.group(1) + thousands.group(2);
            if (thousands.group(2).equals("000")) {
                throw new IllegalArgumentException(
                        "\"%s\" may be %s or %s; write only its digits".formatted(text, thousands.group(1), joined));
            }
            return Integer.parseInt(joined);
        } else if (HEX.matcher(digits).matches()) {
            return Integer.decode(digits);
        }
        BigDecimal number = parse(digits)
                .filter(any -> any.stripTrailingZeros().scale() <= 0)
                .orElseThrow(() -> new IllegalArgumentException("\"%s\" is not a whole number".formatted(text)));
        if (number.toBigInteger().bitLength() >= Integer.SIZE) {
            throw new IllegalArgumentException("is too large a number");
        }
        return number.intValue();
    }

    /** For degrees, which never reach a thousand. */
    static double decimal(String text) {
        return parse(bare(text))
                .orElseThrow(() -> new IllegalArgumentException("\"%s\" is not a number such as 52.52".formatted(text)))
                .doubleValue();
    }

    private static String bare(String text) {
        String plain = Spelling.plain(text);
        // Any other space between digits parts two numbers.
        return plain.matches(".*\\d\\s+(?!\\d{3}\\b)\\d.*")
                ? plain
                : TRIMMINGS.matcher(plain).replaceAll("");
    }

    private static Optional<BigDecimal> parse(String digits) {
        return DECIMAL.matcher(digits).matches()
                ? Optional.of(new BigDecimal(digits.replace(',', '.')))
                : Optional.empty();
    }
}

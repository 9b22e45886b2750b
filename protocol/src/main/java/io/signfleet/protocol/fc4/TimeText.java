package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.GBK;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Builds and reads the pattern of a clock or a timer, in which a percent sign starts a field. Fields come only from
 * {@link #field}, and what is given to {@link #plain} shows as it is.
 */
public final class TimeText<F extends TimeText.Field> {
    static final Codec<String> CODEC = Fields.counted(U16, 2, 256, GBK);

    private static final String PERCENT = "%%";

    private final List<F> fields;
    private final StringBuilder pattern = new StringBuilder();

    /** Where the last field starts, or -1. */
    private int lastField = -1;

    private int lastFieldLength;

    private TimeText(List<F> fields) {
        this.fields = fields;
    }

    public static TimeText<ClockField> clock() {
        return new TimeText<>(List.of(ClockField.values()));
    }

    public static TimeText<TimerField> timer() {
        return new TimeText<>(List.of(TimerField.values()));
    }

    /** What a clock's pattern shows, given the text of each field. */
    public static String expandClock(String pattern, Function<ClockField, String> valueOf) {
        return clock().expand(pattern, valueOf);
    }

    /** What a timer's pattern shows, given the text of each field. */
    public static String expandTimer(String pattern, Function<TimerField, String> valueOf) {
        return timer().expand(pattern, valueOf);
    }

    public TimeText<F> field(F field) {
        lastField = pattern.length();
        lastFieldLength = field.mark().length();
        pattern.append(field.mark());
        return this;
    }

    /** Refuses text that would turn the field before it into another, as "min" does to %m: no separator is known. */
    public TimeText<F> plain(String text) {
        String escaped = ZoneText.requirePlain(text).replace("%", PERCENT);
        if (lastField >= 0
                && fieldAt(pattern + escaped, lastField).orElseThrow().mark().length() > lastFieldLength) {
            throw new WireException("text", "\"" + text + "\" would read as part of the field before it");
        }
        pattern.append(escaped);
        return this;
    }

    public TimeText<F> newLine() {
        pattern.append('\n');
        return this;
    }

    /** Shows as four spaces. */
    public TimeText<F> tab() {
        pattern.append('\t');
        return this;
    }

    public String build() {
        return pattern.toString();
    }

    private String expand(String text, Function<F, String> valueOf) {
        var shown = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '%' || text.startsWith(PERCENT, at)) {
                shown.append(text.charAt(at));
                at += text.charAt(at) == '%' ? PERCENT.length() : 1;
            } else {
                F field = fieldAt(text, at)
                        .orElseThrow(() -> new WireException("pattern", "has a % that starts no field"));
                shown.append(valueOf.apply(field));
                at += field.mark().length();
            }
        }
        return shown.toString();
    }

    private Optional<F> fieldAt(String text, int at) {
        return fields.stream()
                .filter(field -> text.startsWith(field.mark(), at))
                .max(Comparator.comparingInt(field -> field.mark().length()));
    }

    public sealed interface Field {
        /** As it stands in a pattern. */
        String mark();
    }

    /** Padded fields have two digits. */
    public enum ClockField implements Field {
        YEAR("%yyyy"),
        SHORT_YEAR("%yy"),
        MONTH("%M"),
        PADDED_MONTH("%MM"),
        DAY("%d"),
        PADDED_DAY("%dd"),
        HOUR("%H"),
        PADDED_HOUR("%HH"),
        HOUR_OF_12("%h"),
        PADDED_HOUR_OF_12("%hh"),
        MINUTE("%m"),
        PADDED_MINUTE("%mm"),
        SECOND("%s"),
        PADDED_SECOND("%ss"),
        ENGLISH_WEEKDAY("%w"),
        CHINESE_WEEKDAY("%W"),
        ENGLISH_AM_PM("%t"),
        CHINESE_AM_PM("%T");

        private final String mark;

        ClockField(String mark) {
            this.mark = mark;
        }

        @Override
        public String mark() {
            return mark;
        }
    }

    /** Totals have as many digits as they need, and the others two. */
    public enum TimerField implements Field {
        TOTAL_DAYS("%D"),
        TOTAL_HOURS("%H"),
        HOURS("%h"),
        TOTAL_MINUTES("%M"),
        MINUTES("%m"),
        TOTAL_SECONDS("%S"),
        SECONDS("%s");

        private final String mark;

        TimerField(String mark) {
            this.mark = mark;
        }

        @Override
        public String mark() {
            return mark;
        }
    }
}

package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.BCD;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.time.DateTimeException;
import java.time.LocalDateTime;

/** The card's clock, in BCD: {@code | year | century | month | day | hour | minute | second | weekday, Sunday 7 |}. */
final class Times {
    static final Codec<LocalDateTime> CLOCK_SETTING =
            Codec.of(in -> read(BCD.read(in) + BCD.read(in) * 100, in), Times::write);

    /** No source gives the order of a reported year's bytes, and BX-K turns them round, so either is read. */
    static final Codec<LocalDateTime> CLOCK_READING = Codec.of(
            in -> {
                int first = BCD.read(in);
                int second = BCD.read(in);
                return read(first == 20 ? first * 100 + second : second * 100 + first, in);
            },
            Times::write);

    private Times() {}

    private static LocalDateTime read(int year, WireReader in) {
        try {
            var time = LocalDateTime.of(year, BCD.read(in), BCD.read(in), BCD.read(in), BCD.read(in), BCD.read(in));
            in.skip(1);
            return time;
        } catch (DateTimeException e) {
            throw new WireException(String.valueOf(e.getMessage()));
        }
    }

    private static void write(LocalDateTime time, WireWriter out) {
        BCD.write(time.getYear() % 100, out);
        BCD.write(time.getYear() / 100, out);
        BCD.write(time.getMonthValue(), out);
        BCD.write(time.getDayOfMonth(), out);
        BCD.write(time.getHour(), out);
        BCD.write(time.getMinute(), out);
        BCD.write(time.getSecond(), out);
        BCD.write(time.getDayOfWeek().getValue(), out);
    }
}

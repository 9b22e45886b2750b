package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.ZoneCommands.ZONE;
import static io.signfleet.protocol.fc4.ZoneCommands.ZONE_OR_ALL;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.fc4.Program.Style;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.List;

/** The programs of a zone. They are numbered from 0 to {@link #MAX_NUMBER}, and play in that order. */
public final class ProgramCommands {
    public static final int MAX_NUMBER = 63;
    public static final int ALL_PROGRAMS = 0xFF;

    private static final Codec<Integer> NUMBER = Wire.range(U8, 0, MAX_NUMBER);
    private static final Codec<Integer> NUMBER_OR_ALL =
            Fields.checked(U8, number -> number <= MAX_NUMBER || number == ALL_PROGRAMS, "is neither 0 to 63 nor 255");

    private ProgramCommands() {}

    /** A request that puts a program in a zone. Text and clocks also take {@link ZoneCommands#ALL_ZONES}. */
    public sealed interface Play {
        int zone();

        int number();

        Style style();

        Content content();
    }

    public record PlayText(int zone, int number, Style style, Content.Text content) implements Batchable, Play {
        static final Layout<PlayText> LAYOUT = Layout.of(PlayText.class)
                .field("zone", ZONE_OR_ALL)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.Text.LAYOUT)
                .build();
    }

    public record PlayPicture(int zone, int number, Style style, Content.Picture content) implements Batchable, Play {
        static final Layout<PlayPicture> LAYOUT = Layout.of(PlayPicture.class)
                .field("zone", ZONE)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.Picture.LAYOUT)
                .build();
    }

    public record PlaySimpleClock(int zone, int number, Style style, Content.SimpleClock content)
            implements Batchable, Play {
        static final Layout<PlaySimpleClock> LAYOUT = Layout.of(PlaySimpleClock.class)
                .field("zone", ZONE_OR_ALL)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.SimpleClock.LAYOUT)
                .build();
    }

    public record PlayDigitalClock(int zone, int number, Style style, Content.DigitalClock content)
            implements Batchable, Play {
        static final Layout<PlayDigitalClock> LAYOUT = Layout.of(PlayDigitalClock.class)
                .field("zone", ZONE_OR_ALL)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.DigitalClock.LAYOUT)
                .build();
    }

    public record PlayCountdown(int zone, int number, Style style, Content.Countdown content)
            implements Batchable, Play {
        static final Layout<PlayCountdown> LAYOUT = Layout.of(PlayCountdown.class)
                .field("zone", ZONE)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.Countdown.LAYOUT)
                .build();
    }

    public record PlayCountUp(int zone, int number, Style style, Content.CountUp content) implements Batchable, Play {
        static final Layout<PlayCountUp> LAYOUT = Layout.of(PlayCountUp.class)
                .field("zone", ZONE)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.CountUp.LAYOUT)
                .build();
    }

    public record PlayMovingClock(int zone, int number, Style style, Content.MovingClock content)
            implements Batchable, Play {
        static final Layout<PlayMovingClock> LAYOUT = Layout.of(PlayMovingClock.class)
                .field("zone", ZONE_OR_ALL)
                .reserved(1)
                .field("number", NUMBER)
                .field("style", Style.CODEC)
                .field("content", Content.MovingClock.LAYOUT)
                .build();
    }

    public record ReadPlaying(int zone) implements Request<Playing> {
        static final Layout<ReadPlaying> LAYOUT =
                Layout.of(ReadPlaying.class).field("zone", ZONE).build();
    }

    public record Playing(int number) implements Reply {
        static final Layout<Playing> LAYOUT =
                Layout.of(Playing.class).field("number", U8).build();
    }

    public record ListPrograms(int zone, boolean permanent) implements Request<ProgramList> {
        static final Layout<ListPrograms> LAYOUT = Layout.of(ListPrograms.class)
                .field("zone", ZONE)
                .field("permanent", Fields.bit(U16, 0))
                .build();
    }

    public record ProgramList(List<Integer> numbers) implements Reply {
        static final Layout<ProgramList> LAYOUT = Layout.of(ProgramList.class)
                .field("numbers", Wire.list(Wire.range(U8, 0, 254), U8))
                .build();
    }

    public record ReadProgram(int zone, Lookup lookup, int number) implements Request<ZoneProgram> {
        static final Layout<ReadProgram> LAYOUT = Layout.of(ReadProgram.class)
                .field("zone", ZONE)
                .field("lookup", Lookup.CODEC)
                .field("number", NUMBER)
                .build();
    }

    /**
     * Where a card looks for a program.
     *
     * @param both in flash and in RAM, whatever {@code permanent} says
     * @param fallBack in the other place too, if the first has none
     */
    public record Lookup(boolean both, boolean fallBack, boolean permanent) {
        static final Codec<Lookup> CODEC = Bits.of(Lookup.class)
                .flag("both", 2)
                .flag("fallBack", 1)
                .flag("permanent", 0)
                .in(U8);
    }

    public record ZoneProgram(int number, Program program) implements Reply {
        static final Layout<ZoneProgram> LAYOUT = Layout.of(ZoneProgram.class)
                .reserved(1)
                .field("number", NUMBER)
                .field("program", Program.CODEC)
                .build();
    }

    /** Takes {@link ZoneCommands#ALL_ZONES} and {@link #ALL_PROGRAMS}. */
    public record DeletePrograms(int zone, Storage storage, int number) implements Request.Acknowledged {
        static final Layout<DeletePrograms> LAYOUT = Layout.of(DeletePrograms.class)
                .field("zone", ZONE_OR_ALL)
                .field("storage", Storage.CODEC)
                .field("number", NUMBER_OR_ALL)
                .build();
    }

    /** Bit 2 chooses both; without it, bit 0 chooses one. */
    public enum Storage implements Coded {
        TEMPORARY(0),
        PERMANENT(1),
        BOTH(4);

        static final Codec<Storage> CODEC =
                Wire.coded(U8.as(bits -> (bits & 4) == 0 ? bits & 1 : 4, bits -> bits), Storage.class);

        private final int code;

        Storage(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}

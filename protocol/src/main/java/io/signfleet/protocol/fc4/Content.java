package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.PICTURE;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.time.LocalDateTime;

/** What a program shows, as it is sent and as it is read back. An offset is added to the card's clock. */
public sealed interface Content {
    /** {@link ZoneText} builds the text. */
    record Text(TextFormat format, Effects effects, String text) implements Content {
        static final Layout<Text> LAYOUT = Layout.of(Text.class)
                .field("format", TextFormat.CODEC)
                .field("effects", Effects.OF_TEXT)
                .field("text", ZoneText.CODEC)
                .build();
    }

    record Picture(Alignment alignment, Effects effects, Source source) implements Content {
        private static final Choice<Source> SOURCES =
                Choice.<Source>of("picture source").when(0, Stored.LAYOUT).when(2, QrCode.LAYOUT);

        static final Layout<Picture> LAYOUT = Layout.of(Picture.class)
                .field("alignment", Alignment.PICTURE_FORMAT)
                .field("effects", Effects.OF_PICTURE)
                .reserved(2)
                .field("source", SOURCES.after(U16))
                .build();
    }

    /** Hours and minutes, with a blinking colon. */
    record SimpleClock(TextFormat format, Duration offset) implements Content {
        static final Layout<SimpleClock> LAYOUT = Layout.of(SimpleClock.class)
                .field("format", TextFormat.CODEC)
                .field("offset", Times.OFFSET)
                .build();
    }

    /** {@link TimeText#clock} builds the pattern. */
    record DigitalClock(TextFormat format, Duration offset, String pattern) implements Content {
        static final Layout<DigitalClock> LAYOUT = Layout.of(DigitalClock.class)
                .field("format", TextFormat.CODEC)
                .field("offset", Times.OFFSET)
                .field("pattern", TimeText.CODEC)
                .build();
    }

    /** {@link TimeText#clock} builds the pattern. */
    record MovingClock(TextFormat format, Duration offset, Effects effects, String pattern) implements Content {
        static final Layout<MovingClock> LAYOUT = Layout.of(MovingClock.class)
                .field("format", TextFormat.CODEC)
                .field("offset", Times.OFFSET)
                .field("effects", Effects.OF_CLOCK)
                .field("pattern", TimeText.CODEC)
                .build();
    }

    /** {@link TimeText#timer} builds the pattern. */
    record Countdown(TextFormat format, Duration offset, Moment end, String pattern) implements Content {
        static final Layout<Countdown> LAYOUT = Layout.of(Countdown.class)
                .field("format", TextFormat.CODEC)
                .field("offset", Times.OFFSET)
                .field("end", At.OR_AFTER)
                .field("pattern", TimeText.CODEC)
                .build();
    }

    /** {@link TimeText#timer} builds the pattern. */
    record CountUp(TextFormat format, Duration offset, Moment start, String pattern) implements Content {
        static final Layout<CountUp> LAYOUT = Layout.of(CountUp.class)
                .field("format", TextFormat.CODEC)
                .field("offset", Times.OFFSET)
                .field("start", At.OR_AFTER)
                .field("pattern", TimeText.CODEC)
                .build();
    }

    /** Can only be read back: the manual gives neither the command that sends it nor the meaning of its flags. */
    record Table(TextFormat format, long flags, String text) implements Content {
        static final Layout<Table> LAYOUT = Layout.of(Table.class)
                .field("format", TextFormat.CODEC)
                .field("flags", U32_FULL)
                .field("text", ZoneText.CODEC)
                .build();
    }

    /** Where a picture comes from. */
    sealed interface Source {}

    record Stored(int picture) implements Source {
        static final Layout<Stored> LAYOUT = Layout.of(Stored.class)
                .fixed("version", U16, 0)
                .field("picture", Wire.sized(U32, PICTURE))
                .build();
    }

    /** The card draws the code itself. */
    record QrCode(String text) implements Source {
        static final Layout<QrCode> LAYOUT = Layout.of(QrCode.class)
                .fixed("version", U16, 0)
                .field("text", Fields.counted(U32, 1, 128, US_ASCII))
                .build();
    }

    /** When a timer is at zero. */
    sealed interface Moment {}

    record At(LocalDateTime time) implements Moment {
        static final Layout<At> LAYOUT =
                Layout.of(At.class).field("time", Times.DATE_TIME).build();

        private static final Codec<Moment> OR_AFTER = Choice.<Moment>of("kind of moment")
                .when(0, LAYOUT)
                .when(1, After.LAYOUT)
                .after(U32);
    }

    /** Counted from when the card loads the program, so it starts again after a restart. */
    record After(Duration delay) implements Moment {
        static final Layout<After> LAYOUT =
                Layout.of(After.class).field("delay", Times.SPAN).build();
    }
}

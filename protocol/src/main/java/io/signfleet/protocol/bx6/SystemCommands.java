package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Whether a card is there, what it is, how it is doing, and its clock. */
public final class SystemCommands {
    private SystemCommands() {}

    /** Onbon's SDK expects an {@link Identity}. The manual promises only some reply, so any shows that a card is there. */
    public record Ping() implements Request<Reply> {
        static final Layout<Ping> LAYOUT = Layout.of(Ping.class).build();

        @Override
        public Class<Reply> replyType() {
            return Reply.class;
        }
    }

    /**
     * A card's answer to a ping.
     *
     * @param scanNumber how the panel is wired and driven, as are the next three and {@code modes}
     * @param colorCodec see {@link #pixelFormat()}
     */
    public record Identity(
            Profile profile,
            int brightness,
            boolean on,
            int scanNumber,
            int rows,
            int grey,
            int unitWidth,
            int colorCodec,
            List<Integer> modes,
            Optional<String> barcode)
            implements Reply {

        private static final int RGB565_CODEC = 1;

        /** A flag and 16 bytes. We send the bytes whatever the flag says, and do not need them after a 0. */
        private static final Codec<Optional<String>> BARCODE = Codec.of(
                in -> in.remaining() == 0 || in.u8() == 0
                        ? Optional.empty()
                        : Optional.of(Wire.text(16).read(in)),
                (barcode, out) -> {
                    FLAG.write(barcode.isPresent(), out);
                    Wire.text(16).write(barcode.orElse(""), out);
                });

        static final Layout<Identity> LAYOUT = Layout.of(Identity.class)
                .field("profile", Profile.LAYOUT)
                .field("brightness", U8)
                .field("on", Words.REPORTED)
                .field("scanNumber", U16)
                .field("rows", U8)
                .field("grey", U8)
                .field("unitWidth", U16)
                .field("colorCodec", U8)
                .field("modes", Wire.array(2, U8))
                .field("barcode", BARCODE)
                .ignoreRest()
                .build();

        /** How this card wants its pixels. Empty where no source says: an unlisted model, or a 6E with blue. */
        public Optional<PixelFormat> pixelFormat() {
            PixelFormat fullColor = colorCodec == RGB565_CODEC ? PixelFormat.RGB565 : PixelFormat.RGB888;
            return CardType.of(profile.deviceType())
                    .flatMap(type -> type.fullColor()
                            ? Optional.of(fullColor)
                            : profile.colors().flatMap(Identity::planes));
        }

        private static Optional<PixelFormat> planes(Profile.Colors colors) {
            return switch (colors) {
                case MONO -> Optional.of(PixelFormat.MONO);
                case RED_GREEN -> Optional.of(PixelFormat.RED_GREEN);
                case THREE, FULL -> Optional.empty();
            };
        }
    }

    /** Sets the clock, to the second. */
    public record SetClock(LocalDateTime time) implements Request.Acknowledged {
        static final Layout<SetClock> LAYOUT =
                Layout.of(SetClock.class).field("time", Times.CLOCK_SETTING).build();
    }

    public record ReadStatus() implements Request<Status> {
        static final Layout<ReadStatus> LAYOUT = Layout.of(ReadStatus.class).build();

        @Override
        public Class<Status> replyType() {
            return Status.class;
        }
    }

    /**
     * A card's state. It says nothing of dynamic areas.
     *
     * @param powerTimer whether the card switches its panel by a timetable
     * @param playing the name of the stored program that shows now, or empty
     * @param runMode the card's own number, as are {@code clockState} and {@code button}
     * @param clock absent when the card reports no valid date, as after a flat battery
     */
    public record Status(
            boolean on,
            boolean powerTimer,
            Optional<Brightness.Mode> brightnessMode,
            int brightness,
            int programCount,
            String playing,
            boolean screenLocked,
            boolean programLocked,
            int runMode,
            int clockState,
            Optional<LocalDateTime> clock,
            Sensors sensors,
            int button,
            String customId,
            String barcode)
            implements Reply {

        static final Layout<Status> LAYOUT = Layout.of(Status.class)
                .field("on", Words.REPORTED)
                .field("powerTimer", Words.REPORTED)
                .field("brightnessMode", Wire.orBlank(1, 0xFF, Words.numbered(Brightness.Mode.class)))
                .field("brightness", U8)
                .field("programCount", U16)
                .field("playing", Wire.text(4))
                .field("screenLocked", Words.REPORTED)
                .field("programLocked", Words.REPORTED)
                .field("runMode", U8)
                .field("clockState", U8)
                .field("clock", Wire.orBlank(8, 0, Times.CLOCK_READING))
                .field("sensors", Sensors.LAYOUT)
                .field("button", U8)
                .field("customId", Wire.text(12))
                .field("barcode", Wire.text(16))
                .ignoreRest()
                .build();
    }

    /** Readings as the card sends them. No source gives their units, or the value of a missing sensor. */
    public record Sensors(int temperature1, int temperature2, int humidity, int noise) {
        static final Layout<Sensors> LAYOUT = Layout.of(Sensors.class)
                .field("temperature1", Words.U24)
                .field("temperature2", Words.U24)
                .field("humidity", U16)
                .field("noise", U16)
                .build();
    }
}

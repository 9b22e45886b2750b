package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Whether a card is there, how it is doing, its clock and its firmware. */
public final class SystemCommands {
    private SystemCommands() {}

    public record Ping() implements Request.Acknowledged {
        static final Layout<Ping> LAYOUT = Layout.of(Ping.class).reserved(2).build();
    }

    public record SetClock(LocalDateTime time) implements Request.Acknowledged {
        public static final Layout<SetClock> LAYOUT = Layout.of(SetClock.class)
                .reserved(2)
                .field("time", Times.CLOCK_SETTING)
                .build();
    }

    public record ReadStatus() implements Request<Status> {
        static final Layout<ReadStatus> LAYOUT =
                Layout.of(ReadStatus.class).reserved(2).build();

        @Override
        public Class<Status> replyType() {
            return Status.class;
        }
    }

    /**
     * A card's state.
     *
     * @param clock absent when the card reports no valid date, as after a flat battery. Trust it to the minute only:
     *     sources disagree on the place of the seconds.
     * @param playing the program that shows now
     */
    public record Status(
            boolean on,
            int brightness,
            Optional<LocalDateTime> clock,
            int programCount,
            Optional<FileName> playing,
            boolean specialArea,
            int specialAreaPages,
            List<Integer> dynamicAreas,
            Optional<String> barcode,
            Optional<String> netId)
            implements Reply {

        static final Layout<Status> LAYOUT = Layout.of(Status.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .field("on", Wire.flag(1, 2))
                .field("brightness", U8)
                .field("clock", Wire.orBlank(8, 0, Times.CLOCK_READING))
                .field("programCount", U8)
                .field("playing", Wire.orBlank(4, 0, FileName.CODEC))
                .field("specialArea", U8.as(flag -> flag == 1, present -> present ? 1 : 0))
                .field("specialAreaPages", U8)
                .field("dynamicAreas", Wire.list(U8, U8))
                .field("barcode", Wire.trailing(Wire.text(16)))
                .field("netId", Wire.trailing(Wire.text(12)))
                .ignoreRest()
                .build();

        public Status {
            if (netId.isPresent() && barcode.isEmpty()) {
                throw new WireException("netId", "can only follow a barcode");
            }
        }
    }

    /** The manual's "reset". It erases every file but the firmware, the fonts too, and then restarts. */
    public record EraseAndRestart() implements Request.Acknowledged {
        static final Layout<EraseAndRestart> LAYOUT =
                Layout.of(EraseAndRestart.class).reserved(2).build();
    }

    /** Only the older edition of the manual has this request. */
    public record ReadFirmware() implements Request<Firmware> {
        static final Layout<ReadFirmware> LAYOUT =
                Layout.of(ReadFirmware.class).reserved(2).build();

        @Override
        public Class<Firmware> replyType() {
            return Firmware.class;
        }
    }

    public record Firmware(String name, String version, Optional<LocalDateTime> built) implements Reply {
        static final Layout<Firmware> LAYOUT = Layout.of(Firmware.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .field("name", Wire.text(4))
                .field("version", Wire.text(8))
                .field("built", Times.BUILD_STAMP)
                .ignoreRest()
                .build();
    }

    /** Switches to a {@link FirmwareFile} that was written before. Only the older edition has this request. */
    public record ActivateFirmware(FileName name) implements Request.Acknowledged {
        static final Layout<ActivateFirmware> LAYOUT = Layout.of(ActivateFirmware.class)
                .reserved(2)
                .field("name", FileName.CODEC)
                .build();
    }
}

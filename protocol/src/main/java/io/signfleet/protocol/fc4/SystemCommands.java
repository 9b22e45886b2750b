package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.NONZERO;
import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.LocalDateTime;
import java.util.Optional;

/** A card's clock, versions, flash and firmware, and its output pins. */
public final class SystemCommands {
    private SystemCommands() {}

    public record ReadLanguage() implements Request<Language> {
        static final Layout<ReadLanguage> LAYOUT = Layout.of(ReadLanguage.class).build();
    }

    public record Language(CodePage codePage) implements Reply {
        static final Layout<Language> LAYOUT = Layout.of(Language.class)
                .field("codePage", Wire.coded(U16, CodePage.class))
                .build();
    }

    public enum CodePage implements Coded {
        ENGLISH(437),
        SIMPLIFIED_CHINESE(936),
        TRADITIONAL_CHINESE(950);

        private final int code;

        CodePage(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public record ReadClock() implements Request<ClockReading> {
        static final Layout<ReadClock> LAYOUT = Layout.of(ReadClock.class).build();
    }

    /** The time is absent when the card reports no valid date, as after a flat battery. */
    public record ClockReading(Optional<LocalDateTime> time) implements Reply {
        static final Layout<ClockReading> LAYOUT = Layout.of(ClockReading.class)
                .field("time", Wire.orBlank(16, 0, Times.CLOCK_READING))
                .build();
    }

    public record SetClock(LocalDateTime time) implements Request.Acknowledged {
        static final Layout<SetClock> LAYOUT =
                Layout.of(SetClock.class).field("time", Times.DATE_TIME).build();
    }

    public record ReadVersion() implements Request<Version> {
        static final Layout<ReadVersion> LAYOUT = Layout.of(ReadVersion.class).build();
    }

    public record Version(long hardware, long software) implements Reply {
        static final Layout<Version> LAYOUT = Layout.of(Version.class)
                .field("hardware", U32_FULL)
                .field("software", U32_FULL)
                .build();
    }

    public record ReadFreeFlash() implements Request<Flash> {
        static final Layout<ReadFreeFlash> LAYOUT =
                Layout.of(ReadFreeFlash.class).build();
    }

    public record ReadTotalFlash() implements Request<Flash> {
        static final Layout<ReadTotalFlash> LAYOUT =
                Layout.of(ReadTotalFlash.class).build();
    }

    public record Flash(long bytes) implements Reply {
        static final Layout<Flash> LAYOUT =
                Layout.of(Flash.class).field("bytes", U32_FULL).build();
    }

    public record ReadSilentMode() implements Request<SilentMode> {
        static final Layout<ReadSilentMode> LAYOUT =
                Layout.of(ReadSilentMode.class).build();
    }

    /** A silent card still acts, but answers only these two commands, pings, searches and the packets of a batch file. */
    public record SetSilentMode(boolean silent) implements Request.Acknowledged {
        static final Layout<SetSilentMode> LAYOUT =
                Layout.of(SetSilentMode.class).field("silent", NONZERO).build();
    }

    public record SilentMode(boolean silent) implements Reply {
        static final Layout<SilentMode> LAYOUT =
                Layout.of(SilentMode.class).field("silent", NONZERO).build();
    }

    /** The reply may be followed by stray bytes as the card starts. */
    public record Restart() implements Batchable {
        static final Layout<Restart> LAYOUT = Layout.of(Restart.class).build();
    }

    public record WriteFirmware(Transfer.Packet packet) implements Request.Acknowledged, Transfer.Carrier {
        static final Layout<WriteFirmware> LAYOUT =
                Layout.of(WriteFirmware.class).field("packet", Transfer.PACKET).build();
    }

    /** Takes about 5 seconds, resets the link's settings, and may erase the fonts. */
    public record ResetSettings() implements Request.Acknowledged {
        static final Layout<ResetSettings> LAYOUT =
                Layout.of(ResetSettings.class).build();
    }

    /** Takes about a minute, and erases everything, fonts too. */
    public record ResetEverything() implements Request.Acknowledged {
        static final Layout<ResetEverything> LAYOUT =
                Layout.of(ResetEverything.class).build();
    }

    public record SetOutput(int pin, boolean high) implements Batchable {
        static final Layout<SetOutput> LAYOUT = Layout.of(SetOutput.class)
                .field("pin", Wire.range(U8, 0, 7))
                .field("high", FLAG)
                .build();
    }
}

package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.BCD;
import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** The requests and replies that BX-K does not have in this form. */
public final class PlayerCommands {
    private PlayerCommands() {}

    /** A whole file, after {@link FileCommands.StartWrite}. It is BX-K's block, but a player takes only one. */
    public record WriteFile(FileName name, Bytes data) implements Request.Acknowledged {
        static final Layout<WriteFile> LAYOUT = Layout.of(WriteFile.class)
                .reserved(2)
                .field("name", Wire.text(4).as(FileName::new, FileName::text))
                .fixed("last", Wire.range(U8, 1, 1), 1)
                .fixed("number", U16, 0)
                .lengthOf("data", U16)
                .fixed("address", Wire.range(U32, 0, 0), 0)
                .field("data", REST)
                .build();
    }

    public record ReadPlayerStatus() implements Request<PlayerStatus> {
        static final Layout<ReadPlayerStatus> LAYOUT = Layout.of(ReadPlayerStatus.class)
                .reserved(1)
                .fixed("data", Wire.sized(U32, REST), Bytes.EMPTY)
                .build();

        @Override
        public Class<PlayerStatus> replyType() {
            return PlayerStatus.class;
        }
    }

    /**
     * A player's state. It does not tell whether the panel is on, or what shows.
     *
     * @param brightness 0 to 255
     * @param synchronous whether it shows its video input, rather than its own programs
     * @param clock absent when the player reports no valid date
     */
    public record PlayerStatus(
            int brightness,
            BrightnessMode brightnessMode,
            boolean synchronous,
            int volume,
            boolean screenLocked,
            Language language,
            Optional<LocalDateTime> clock)
            implements Reply {

        private static final int CENTURY = 20;

        // The manual's table gives the length as 0x14, and its example as 14.
        static final Layout<PlayerStatus> LAYOUT = Layout.of(PlayerStatus.class)
                .fixed("error", BxyError.CODEC, BxyError.NONE)
                .reserved(2)
                .fixed("dataLength", U32, 14)
                .field("brightness", U8)
                .field("brightnessMode", inOrder(List.of(BrightnessMode.values())))
                .field("synchronous", FLAG)
                .field("volume", U8)
                .field("screenLocked", FLAG)
                .field("language", inOrder(List.of(Language.values())))
                .field("clock", Wire.orBlank(7, 0, Wire.array(7, BCD).as(PlayerStatus::time, PlayerStatus::digits)))
                .reserved(1)
                .ignoreRest()
                .build();

        /** The manual's example is from 2020, which does not show the order of year and century. Both are read. */
        private static LocalDateTime time(List<Integer> digits) {
            int year = digits.get(0) == CENTURY ? CENTURY * 100 + digits.get(1) : digits.get(1) * 100 + digits.get(0);
            try {
                return LocalDateTime.of(
                        year, digits.get(2), digits.get(3), digits.get(4), digits.get(5), digits.get(6));
            } catch (DateTimeException e) {
                throw new WireException(digits + " is not a date and time");
            }
        }

        private static List<Integer> digits(LocalDateTime time) {
            return List.of(
                    time.getYear() % 100,
                    time.getYear() / 100,
                    time.getMonthValue(),
                    time.getDayOfMonth(),
                    time.getHour(),
                    time.getMinute(),
                    time.toLocalTime().getSecond());
        }

        private static <E> Codec<E> inOrder(List<E> constants) {
            return Wire.range(U8, 0, constants.size() - 1).as(constants::get, constants::indexOf);
        }
    }

    /** In the order of their codes. */
    public enum BrightnessMode {
        FIXED,
        TIMED,
        AUTOMATIC
    }

    /** That of the player's own prompts. In the order of their codes. */
    public enum Language {
        SIMPLIFIED_CHINESE,
        TRADITIONAL_CHINESE,
        ENGLISH,
        RUSSIAN,
        VIETNAMESE
    }

    /** Passes on a command of the player's network protocol. The answer is an ACK, so no query gets its result. */
    public record SendJson(JsonCommand command) implements Request.Acknowledged {
        static final Layout<SendJson> LAYOUT = Layout.of(SendJson.class)
                .reserved(1)
                .field("command", Wire.sized(U32, JsonCommands.CODEC))
                .build();
    }

    /** A player's NACK. */
    public record Refusal(BxyError cause) implements Reply {
        static final Layout<Refusal> LAYOUT = Layout.of(Refusal.class)
                .field("cause", BxyError.CODEC)
                .reserved(2)
                .ignoreRest()
                .build();

        @Override
        public CardError error() {
            return cause.asCardError();
        }
    }
}

package io.signfleet.drivers;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import java.util.Optional;

/**
 * A piece of maintenance. Each is a record, whose name and components are its type and settings in the API. Those here
 * mean the same on every family that has them, and a family may add its own.
 */
public interface Action {
    /** What it erases or cuts off, if anything, as "erases ...". An operator must then confirm it. */
    default Optional<String> danger() {
        return Optional.empty();
    }

    /** Whether doing it twice is as good as once. If not, it is never sent again once it may have arrived. */
    default boolean repeatable() {
        return true;
    }

    /** Whether it may change what the panel shows, or what the card is able to show. */
    default boolean disturbs() {
        return danger().isPresent();
    }

    /** Switches the panel. */
    record Power(boolean on) implements Action {
        @Override
        public boolean disturbs() {
            return true;
        }
    }

    /** Sets the card to the sign's local time. */
    record SetClock() implements Action {}

    /** Removes every program, whoever put it there. Fonts stay. */
    record Clear() implements Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("erases the programs on the card");
        }
    }

    /** Holds the program that is playing, or lets the programs take turns again. */
    record Lock(boolean locked) implements Action {
        @Override
        public boolean disturbs() {
            return true;
        }
    }

    /** Says the text once. Marks in it that the card would take as commands are made harmless. */
    record Speech(String text, Optional<Integer> volumePercent) implements Action {
        public static final int MAX_CHARACTERS = 200;

        public Speech {
            require(
                    !text.isBlank() && text.length() <= MAX_CHARACTERS,
                    "text",
                    "must have from 1 to " + MAX_CHARACTERS + " characters");
            require(
                    volumePercent
                            .filter(percent -> percent < 0 || percent > 100)
                            .isEmpty(),
                    "volumePercent",
                    "must be from 0 to 100");
        }

        @Override
        public boolean repeatable() {
            return false;
        }
    }

    /** Closes or opens a relay, or sets an output. They are numbered from 1. */
    record Output(int number, boolean on) implements Action {
        public Output {
            require(number >= 1, "number", "must be 1 or more");
        }
    }

    /** Stores a font file in the family's own format, in place of any with its name. */
    record UploadFont(Upload file, Optional<String> name) implements Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("replaces any font of that name on the card");
        }
    }

    /** Stores a PNG, JPEG, GIF or BMP file as one of the card's own pictures, in place of any with its name. */
    record UploadPicture(Upload file, String name) implements Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("replaces any picture of that name on the card");
        }
    }

    /** Asks for the card's files, versions and settings. */
    record Inspect() implements Action {}

    /** Gives the card a fixed IPv4 address, and a server to dial in to or none. */
    record Network(String address, String mask, String gateway, int port, Optional<Server> dialIn) implements Action {
        public record Server(String address, int port) {
            public Server {
                require(!address.isBlank(), "address", "must not be blank");
                requirePort(port);
            }
        }

        public Network {
            Ipv4 own = Ipv4.parse("address", address).allowed("address");
            Ipv4 net = Ipv4.parse("mask", mask);
            Ipv4 router = Ipv4.parse("gateway", gateway);
            boolean sameNetwork = ((own.value() ^ router.value()) & net.value()) == 0;
            require(net.isMask(), "mask", "must be a network mask, such as 255.255.255.0");
            require(own.isHostUnder(net), "address", "is not one that a card can have in that network");
            require(
                    router.value() == 0 || (sameNetwork && router.isHostUnder(net)),
                    "gateway",
                    "must be in the card's network, or 0.0.0.0 for none");
            requirePort(port);
        }

        @Override
        public Optional<String> danger() {
            return Optional.of("cuts the card off from its present link");
        }
    }

    /** Tells the card which panel it drives. Its other panel settings stay as they are. */
    record PanelSettings(int width, int height, Colors colors) implements Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("garbles the sign if it does not match the panel");
        }
    }

    record Firmware(Upload file) implements Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("replaces the card's firmware, and a wrong file can ruin the card");
        }
    }

    /** Shows a name for some seconds, from RAM, and then what was there before. It ends when the name is gone. */
    record Identify(String name, int seconds) implements Action {
        public static final int MAX_SECONDS = 120;

        public Identify {
            require(!name.isBlank(), "name", "must not be blank");
            require(seconds >= 1 && seconds <= MAX_SECONDS, "seconds", "must be from 1 to " + MAX_SECONDS);
        }

        @Override
        public boolean disturbs() {
            return true;
        }
    }

    /** Any one of the model's {@link Model#commands}. Its result is the card's reply. */
    record Command(CommandType type, Record request) implements Action {
        @Override
        public Optional<String> danger() {
            return type.harmless()
                    ? Optional.empty()
                    : Optional.of("may erase the card or cut it off, and is not checked for that");
        }

        @Override
        public boolean repeatable() {
            return type.harmless();
        }
    }

    private static void requirePort(int port) {
        require(port >= 1 && port <= 65_535, "port", "must be from 1 to 65535");
    }

    private static void require(boolean holds, String field, String problem) {
        if (!holds) {
            throw new ContentException(field, problem);
        }
    }
}

package io.signfleet.drivers.bx6;

import io.signfleet.content.Colors;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.Profile;
import io.signfleet.protocol.bx6.Reply;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Makes sense of what cards say unasked, or to a search. */
final class Sightings {
    private Sightings() {}

    /** Flash that was never written reads as all 00 or all FF, which names no card. */
    static Optional<String> identity(String barcode) {
        return printable(barcode).filter(text -> !text.matches("0+|F+"));
    }

    /** A model that the manual does not list is none that we could drive. */
    static Optional<Sighting> of(Profile card, String barcode) {
        return CardType.of(card.deviceType())
                .map(type -> new Sighting(
                        type.model(),
                        card.address(),
                        identity(barcode),
                        size(card, card.width()),
                        size(card, card.height()),
                        card.colors().map(colors -> switch (colors) {
                            case MONO -> Colors.MONO;
                            case RED_GREEN -> Colors.RED_GREEN;
                            case THREE, FULL -> Colors.RGB;
                        }),
                        printable(card.firmware())));
    }

    /** The first reply of this kind among the bytes, whatever else they hold. */
    static <R extends Reply> Optional<R> replyIn(Bytes heard, Class<R> kind) {
        List<Frame> frames = new ArrayList<>();
        Bx6Framing.HOST.decoder(frames::add).feed(heard);
        return frames.stream()
                .flatMap(Sightings::read)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    private static Stream<Reply> read(Frame frame) {
        try {
            return Stream.of(Commands.REPLY.decode(frame.body()));
        } catch (WireException unreadable) {
            return Stream.empty();
        }
    }

    private static OptionalInt size(Profile card, int pixels) {
        return card.configured() && pixels > 0 ? OptionalInt.of(pixels) : OptionalInt.empty();
    }

    private static Optional<String> printable(String text) {
        return Optional.of(text.replaceAll("[^ -~]", "").strip()).filter(clean -> !clean.isEmpty());
    }
}

package io.signfleet.drivers.ram;

import io.signfleet.drivers.Action;
import io.signfleet.drivers.Reading;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One card in its family's own words. Each operation ends when the card has confirmed it. */
public interface Remote {
    /**
     * An area that is ready to be sent.
     *
     * @param bytes on the wire
     */
    record Parcel(int bytes, Function<Priority, Uni<?>> send) {}

    /** What the card says of itself. It cannot tell whether it is intact, so that is true. */
    Uni<Reading> read(Priority priority);

    /** Learns what {@link #pack} needs to know of the card, and gives its identity if that comes with it. */
    Uni<Optional<String>> prepare(Priority priority);

    /**
     * Throws a {@link CardException} if the link cannot carry the area.
     *
     * @param lifetime after which the card is to drop the area by itself
     */
    Parcel pack(int id, Look look, Optional<Duration> lifetime);

    Uni<?> delete(List<Integer> ids, Priority priority);

    Uni<?> deleteAll(Priority priority);

    Uni<?> setBrightness(int percent, Priority priority);

    Uni<?> setClock(Priority priority);

    Uni<?> setPower(boolean on, Priority priority);

    Uni<?> speak(Action.Speech speech, Priority priority);

    Uni<Record> inspect(Priority priority);

    Uni<Record> command(Action.Command command, Priority priority);
}

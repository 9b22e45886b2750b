package io.signfleet.drivers.ram;

import io.signfleet.drivers.Action;
import io.signfleet.drivers.Dimming;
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
     * What one dynamic area is to show.
     *
     * @param lifetime after which the card is to drop it by itself, if it {@linkplain #canExpire can}
     */
    record Area(int id, Look look, Optional<Duration> lifetime) {}

    /**
     * A frame of areas that is ready to be sent.
     *
     * @param bytes on the wire
     */
    record Parcel(int bytes, Function<Priority, Uni<?>> send) {}

    /** What the card says of itself. It cannot tell whether it is intact, so that is true. */
    Uni<Reading> read(Priority priority);

    /** Learns what {@link #pack} needs to know of the card, and gives its identity if that comes with it. */
    Uni<Optional<String>> prepare(Priority priority);

    /** Throws a {@link CardException} if the link cannot carry the areas in one frame. */
    Parcel pack(List<Area> areas);

    /** Areas whose own parcels take no more bytes than this together can share one. */
    int frameBytes();

    boolean canExpire(Look look);

    /** The least time from one refresh to the next. */
    Duration refreshGap();

    /** Only a raw {@link #command} can write to flash. */
    long flashWrites();

    Uni<?> delete(List<Integer> ids, Priority priority);

    Uni<?> deleteAll(Priority priority);

    Uni<?> setBrightness(int percent, Priority priority);

    Uni<?> setDimming(Dimming dimming, Priority priority);

    Uni<?> setClock(Priority priority);

    /** Empty, without asking, if the card cannot tell. */
    Uni<Optional<Boolean>> isOn(Priority priority);

    Uni<?> setPower(boolean on, Priority priority);

    Uni<?> speak(Action.Speech speech, Priority priority);

    Uni<Record> inspect(Priority priority);

    Uni<Record> command(Action.Command command, Priority priority);
}

package io.signfleet.drivers;

import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * One card. An operation succeeds only once the card has confirmed it, and fails with a {@link CardException}.
 *
 * <p>Use a card from its link's event loop, or one operation at a time. Operations may overlap, and then share the link
 * by priority, except {@link #show}, {@link #takeOver}, {@link #refresh} and {@link #perform}: cancel one before
 * starting another.
 */
public interface Card {
    /** Asks how the card is, and changes nothing that it shows. */
    Uni<Reading> probe(Priority priority);

    /**
     * Makes these programs, taking turns, all that the card shows. It writes to flash only what the card does not hold
     * yet. No programs blank a card that we have written to, and leave any other alone.
     */
    Uni<Coverage> show(Lineup lineup, Priority priority);

    /** As {@link #show(Lineup, Priority)}, with no values, no timetable and no care for the flash. */
    default Uni<Void> show(List<Program> programs, Priority priority) {
        return show(Lineup.of(programs), priority).replaceWithVoid();
    }

    /**
     * Shows this text alone, ahead of all else on the link, until the next {@link #show}. It goes to RAM wherever the
     * card can show it from there, and leaves stored programs in place if the card can cover them. The panel is not
     * switched on for it.
     *
     * @param until when the card is to drop it by itself, if it can
     */
    Uni<Void> takeOver(TextZone text, Optional<Instant> until);

    /**
     * When {@link #refresh} is next needed: a clock or timer that we draw goes stale, it is another program's turn on a
     * card that cannot take turns, or a card that cannot tell whether its RAM is intact is due to be filled again.
     *
     * <p>Ask again whenever one of the lineup's values has changed. That makes it due as soon as the card's refresh
     * limit allows.
     */
    Optional<Instant> refreshAt();

    /** Brings what is in RAM up to date. Before it is due, it sends all of that again. It never writes to flash. */
    Uni<Void> refresh(Priority priority);

    /** Also ends any {@link Dimming}. */
    Uni<Void> setBrightness(int percent, Priority priority);

    /** Leaves the brightness to the card. Its model must {@linkplain Model#holds(Dimming) hold} this dimming. */
    Uni<Void> setDimming(Dimming dimming, Priority priority);

    /**
     * Switches the panel unless it is so already, and makes these all of the card's power timers.
     *
     * @param hours none, or such as its model {@linkplain Model#holds(List) holds}
     */
    Uni<Void> setPower(boolean on, List<OnPeriod> hours, Priority priority);

    /** How many writes to the card's flash this handle has begun: of programs, pictures, fonts and other files. */
    long flashWrites();

    /** Sets it to the time of the clock that it was attached with. */
    Uni<Void> setClock(Priority priority);

    /**
     * Does one of its model's {@link Model#actions}. If that disturbs the programs, the next {@link #probe} says so.
     *
     * @param progress hears percentages during a long transfer
     * @return what the card told, if the action asks anything
     */
    Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress);

    /** False from when a {@link #show} first touches the card until one is confirmed. */
    boolean isSettled();

    /** What the driver knows of the card's flash, to be kept across restarts. It changes before the flash does. */
    String memory();

    /**
     * Takes back an earlier {@link #memory}. It does not hold the programs, so a card that needs them to {@link #refresh}
     * is not {@link Reading#intact} until they are shown again.
     *
     * @param outdated whether a {@link #show} may have run since, as when the process was killed
     */
    void restore(String memory, boolean outdated);
}

package io.signfleet.drivers.ram;

import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;

/** Puts a lineup's programs on the stage, one after another. Where a lock holds a turn, it is {@code held}. */
final class Turns {
    private final Stage stage;
    private final Pacing pacing;
    private final Clock clock;

    private volatile List<Scene> programs = List.of();
    private volatile int turn;
    private volatile Instant ends = Instant.EPOCH;

    Turns(Stage stage, Pacing pacing, Clock clock) {
        this.stage = stage;
        this.pacing = pacing;
        this.clock = clock;
    }

    boolean isEmpty() {
        return programs.isEmpty();
    }

    int turn() {
        return turn;
    }

    /** When the next program is due, or else the same one again. */
    Instant ends() {
        return ends;
    }

    void endNow() {
        ends = clock.instant();
    }

    void clear() {
        programs = List.of();
    }

    /** The turn goes on where it was, or frequent edits would keep the first program up for ever. */
    Uni<Void> replace(List<Scene> wanted, OptionalInt held, Priority priority) {
        boolean goesOn = wanted.size() > 1 && wanted.size() == programs.size();
        Instant oldEnd = ends;
        programs = wanted;
        if (goesOn && clock.instant().isBefore(oldEnd)) {
            return play(turn, held, priority).invoke(() -> ends = oldEnd);
        }
        return play(goesOn ? turn + 1 : 0, held, priority);
    }

    /** Sends all of the program whose turn it is now. */
    Uni<Void> resume(OptionalInt held, Priority priority) {
        return play(clock.instant().isBefore(ends) ? turn : turn + 1, held, priority);
    }

    private Uni<Void> play(int wantedTurn, OptionalInt held, Priority priority) {
        boolean alone = programs.size() == 1 || held.isPresent();
        turn = held.orElse(wantedTurn) % programs.size();
        return stage.fill(programs.get(turn), priority)
                .map(sent -> alone
                        ? pacing.untilResend(sent.bytes(), sent.cycle())
                        : pacing.turn(sent.bytes(), sent.cycle()))
                .invoke(stay -> ends = clock.instant().plus(stay))
                .replaceWithVoid();
    }
}

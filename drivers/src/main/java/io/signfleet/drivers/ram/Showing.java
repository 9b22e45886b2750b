package io.signfleet.drivers.ram;

import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Lineup;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What a card is meant to show, a lineup or an emergency, and how sure we are that it does. */
final class Showing {
    private record Emergency(Scene scene, Instant resendAt) {}

    private final Link link;
    private final Remote remote;
    private final Composer composer;
    private final Clock clock;
    private final Pacing pacing;
    private final Stage stage;
    private final Turns turns;

    private volatile Memory memory = Memory.FRESH;
    private volatile Optional<Emergency> emergency = Optional.empty();
    private volatile Optional<String> identity = Optional.empty();
    private volatile boolean settled = true;
    private volatile boolean intact = true;

    /** Whether the card may have lost its RAM since it was last sent everything. */
    private volatile boolean suspect;

    /** Whether the remote knows this card well enough for an emergency to go without asking first. */
    private volatile boolean prepared;

    Showing(Link link, Remote remote, Composer composer, Clock clock) {
        this.link = link;
        this.remote = remote;
        this.composer = composer;
        this.clock = clock;
        pacing = new Pacing(link.address());
        stage = new Stage(remote, composer, clock, pacing);
        turns = new Turns(stage, pacing, clock);
    }

    Uni<Void> show(Lineup lineup, Priority priority) {
        List<Scene> scenes = lineup.programs().stream()
                .distinct()
                .map(program -> new Scene(tiles(program), lineup.values(), Optional.empty()))
                .toList();
        Uni<Void> showing =
                scenes.isEmpty() ? blank(priority) : prepare(priority).chain(() -> replace(scenes, priority));
        return showing.invoke(this::confirmed);
    }

    Uni<Void> takeOver(TextZone text, Optional<Instant> until, Priority priority) {
        var scene = new Scene(tiles(Program.of(text)), Values.NONE, until);
        return prepareOnce(priority).chain(() -> {
            stage.rehearse(scene.tiles());
            settled = false;
            memory = memory.withEmergency(scene.tiles().size());
            emergency = Optional.of(new Emergency(scene, Held.AT_ONCE));
            return alarm(scene, priority);
        });
    }

    Optional<Instant> refreshAt() {
        Optional<Emergency> holding = emergency;
        if (holding.isEmpty()) {
            return turns.isEmpty() ? Optional.empty() : Optional.of(stage.nextAt(turns.ends()));
        }
        Instant end = holding.get().scene.until().orElse(Instant.MAX);
        return Optional.of(stage.nextAt(holding.get().resendAt))
                .filter(due -> due.isBefore(end) && clock.instant().isBefore(end));
    }

    /** A refresh that comes before it is due is for a card that has been away, and sends everything. */
    Uni<Void> refresh(Priority priority) {
        Optional<Instant> due = refreshAt();
        Optional<Emergency> holding = emergency;
        Instant now = clock.instant();
        if (due.isEmpty()) {
            return Uni.createFrom().voidItem();
        } else if (holding.isPresent()) {
            return prepareOnce(priority).chain(() -> alarm(holding.get().scene, priority));
        } else if (suspect || now.isBefore(due.get()) || !now.isBefore(turns.ends())) {
            return prepare(priority).chain(() -> resume(priority));
        }
        return stage.redraw(priority);
    }

    /** On a card that we have not filled, the areas of others stay. */
    Uni<Void> identify(Program naming, Duration time, Priority priority) {
        if (memory.emergencyAreas() > 0) {
            throw new CardException(
                    CardException.Kind.TEMPORARY, "shows an emergency message. Identify it when that has ended.");
        }
        List<Tile> name = tiles(naming);
        boolean filled = memory.hasContent();
        return prepare(priority)
                .chain(() -> filled ? stage.empty(priority) : Uni.createFrom().voidItem())
                .chain(() -> stage.flash(name, time, link, priority))
                .chain(() -> turns.isEmpty() ? Uni.createFrom().voidItem() : resume(priority))
                .onFailure()
                .invoke(this::lost)
                .onCancellation()
                .invoke(this::lost);
    }

    Uni<Void> clear(Priority priority) {
        lost();
        turns.clear();
        emergency = Optional.empty();
        return stage.empty(priority);
    }

    /** The turns are ours, so the lock is too. */
    void lock(boolean locked) {
        if (!locked && memory.heldTurn().isPresent()) {
            turns.endNow();
        }
        memory = memory.holding(locked ? OptionalInt.of(turns.turn()) : OptionalInt.empty());
    }

    /** Notes who answered. Another card may hold any areas. */
    void heard(Optional<String> who) {
        if (who.isPresent() && identity.isPresent() && !who.equals(identity)) {
            lost();
            suspect = true;
            prepared = false;
            stage.forget();
        }
        identity = who.or(() -> identity);
    }

    /** A card that was silent may have been without power. An emergency does not wait for its resend then. */
    void wasSilent() {
        suspect = true;
        intact = intact && memory.emergencyAreas() == 0;
    }

    /** A command was sent that may have done anything. */
    void disturb() {
        intact = false;
        suspect = true;
        stage.forget();
    }

    boolean isIntact() {
        return intact;
    }

    boolean isSettled() {
        return settled;
    }

    String memory() {
        return memory.text();
    }

    void restore(String text, boolean outdated) {
        memory = outdated ? Memory.parse(text).with(Memory.Use.FILLED) : Memory.parse(text);
        intact = !memory.hasContent();
    }

    private Uni<Void> blank(Priority priority) {
        boolean untouched = memory.use() == Memory.Use.UNTOUCHED;
        if (untouched && !memory.hasContent()) {
            return Uni.createFrom().voidItem();
        }
        settled = false;
        turns.clear();
        emergency = Optional.empty();
        return (untouched ? stage.withdraw(memory.emergencyAreas(), priority) : stage.empty(priority))
                .invoke(() -> memory = memory.with(untouched ? Memory.Use.UNTOUCHED : Memory.Use.BLANKED));
    }

    private Uni<Void> replace(List<Scene> scenes, Priority priority) {
        scenes.forEach(scene -> stage.rehearse(scene.tiles()));
        settled = false;
        emergency = Optional.empty();
        memory = memory.with(Memory.Use.FILLED);
        return sendAll(() -> turns.replace(scenes, memory.heldTurn(), priority));
    }

    private Uni<Void> resume(Priority priority) {
        return sendAll(() -> turns.resume(memory.heldTurn(), priority));
    }

    /** A refusal may come from another card, which wants its pixels in another form. */
    private Uni<Void> alarm(Scene scene, Priority priority) {
        return sendAll(() -> stage.fill(scene, priority)
                        .map(sent -> clock.instant().plus(pacing.untilEmergencyResend(sent)))
                        .invoke(next -> emergency = Optional.of(new Emergency(scene, next))))
                .invoke(this::confirmed)
                .onFailure()
                .invoke(() -> prepared = false);
    }

    private Uni<Void> sendAll(Supplier<Uni<?>> sending) {
        suspect = true;
        return sending.get().invoke(() -> suspect = false).replaceWithVoid();
    }

    private Uni<Void> prepareOnce(Priority priority) {
        return prepared ? Uni.createFrom().voidItem() : prepare(priority);
    }

    private Uni<Void> prepare(Priority priority) {
        return remote.prepare(priority)
                .invoke(this::heard)
                .invoke(() -> prepared = true)
                .replaceWithVoid();
    }

    private List<Tile> tiles(Program program) {
        return composer.tiles(program, ZonedDateTime.now(clock));
    }

    private void confirmed() {
        settled = true;
        intact = true;
    }

    private void lost() {
        intact = intact && !memory.hasContent();
    }
}

package io.signfleet.drivers.ram;

import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.wire.WireException;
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
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A card that holds one program at a time, in RAM, and cannot say whether it still does. */
final class RamCard implements Card {
    private final Link link;
    private final Remote remote;
    private final Composer composer;
    private final Clock clock;
    private final Pacing pacing;
    private final Stage stage;

    private volatile Memory memory = Memory.FRESH;
    private volatile List<List<Tile>> programs = List.of();
    private volatile int turn;

    /** When the next program is due, or else the same one again. */
    private volatile Instant turnEnds = Instant.EPOCH;

    private volatile Optional<String> identity = Optional.empty();
    private volatile boolean settled = true;
    private volatile boolean intact = true;

    /** Whether the card may have lost its RAM since it was last sent everything. */
    private volatile boolean suspect;

    RamCard(Link link, Remote remote, Composer composer, Clock clock) {
        this.link = link;
        this.remote = remote;
        this.composer = composer;
        this.clock = clock;
        pacing = new Pacing(link.address());
        stage = new Stage(remote, composer, clock, pacing);
    }

    static Program naming(Action.Identify identify) {
        return Program.of(TextZone.of(identify.name(), Color.WHITE));
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        return run(() -> remote.read(priority)).map(reading -> {
            if (isAnotherCard(reading.identity()) && memory.use() == Memory.Use.FILLED) {
                intact = false;
            }
            return new Reading(
                    reading.identity(), reading.on(), reading.brightnessPercent(), reading.clockRight(), intact);
        });
    }

    @Override
    public Uni<Void> show(List<Program> wanted, Priority priority) {
        return run(() -> {
                    ZonedDateTime now = ZonedDateTime.now(clock);
                    List<List<Tile>> tiled = wanted.stream()
                            .distinct()
                            .map(program -> composer.tiles(program, now))
                            .toList();
                    return tiled.isEmpty() ? blank(priority) : prepare(priority).chain(() -> replace(tiled, priority));
                })
                .invoke(() -> {
                    settled = true;
                    intact = true;
                });
    }

    @Override
    public Optional<Instant> refreshAt() {
        if (programs.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(stage.redrawAt().filter(turnEnds::isAfter).orElse(turnEnds));
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return run(() -> {
            Optional<Instant> due = refreshAt();
            Instant now = clock.instant();
            if (due.isEmpty()) {
                return Uni.createFrom().voidItem();
            } else if (!now.isBefore(turnEnds)) {
                return prepare(priority).chain(() -> play(turn + 1, priority));
            } else if (suspect || now.isBefore(due.get())) {
                return prepare(priority).chain(() -> play(turn, priority));
            }
            return stage.redraw(priority);
        });
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        return run(() -> remote.setBrightness(percent, priority).replaceWithVoid());
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return run(() -> remote.setClock(priority).replaceWithVoid());
    }

    @Override
    public Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress) {
        return run(() -> {
            if (action instanceof Action.Inspect) {
                return remote.inspect(priority).map(Optional::of);
            } else if (action instanceof Action.Command command) {
                if (!command.type().harmless()) {
                    disturb();
                }
                return remote.command(command, priority).map(Optional::of);
            }
            return carryOut(action, priority).replaceWith(Optional.<Record>empty());
        });
    }

    @Override
    public boolean isSettled() {
        return settled;
    }

    @Override
    public String memory() {
        return memory.text();
    }

    @Override
    public void restore(String text, boolean outdated) {
        memory = outdated ? Memory.parse(text).with(Memory.Use.FILLED) : Memory.parse(text);
        intact = memory.use() != Memory.Use.FILLED;
    }

    private Uni<?> carryOut(Action action, Priority priority) {
        if (action instanceof Action.Power power) {
            return remote.setPower(power.on(), priority);
        } else if (action instanceof Action.SetClock) {
            return remote.setClock(priority);
        } else if (action instanceof Action.Speech speech) {
            return remote.speak(speech, priority);
        } else if (action instanceof Action.Identify identify) {
            return identify(identify, priority);
        } else if (action instanceof Action.Lock lock) {
            return remote.read(priority).invoke(() -> hold(lock.locked()));
        } else if (action instanceof Action.Clear) {
            intact = intact && memory.use() != Memory.Use.FILLED;
            programs = List.of();
            return stage.empty(priority);
        }
        throw new CardException(
                CardException.Kind.PERMANENT, "has no " + action.getClass().getSimpleName() + " action.");
    }

    /** The turns are ours, so the lock is too. */
    private void hold(boolean locked) {
        if (!locked && memory.heldTurn().isPresent()) {
            turnEnds = clock.instant();
        }
        memory = new Memory(memory.use(), locked ? OptionalInt.of(turn) : OptionalInt.empty());
    }

    private Uni<Void> blank(Priority priority) {
        if (memory.use() == Memory.Use.UNTOUCHED) {
            return Uni.createFrom().voidItem();
        }
        settled = false;
        programs = List.of();
        return stage.empty(priority).invoke(() -> memory = memory.with(Memory.Use.BLANKED));
    }

    /** The turn goes on where it was, or live values that change often would keep the first program up for ever. */
    private Uni<Void> replace(List<List<Tile>> tiled, Priority priority) {
        tiled.forEach(stage::rehearse);
        boolean goesOn = tiled.size() > 1 && tiled.size() == programs.size();
        Instant oldEnd = turnEnds;
        boolean midTurn = goesOn && clock.instant().isBefore(oldEnd);
        settled = false;
        memory = memory.with(Memory.Use.FILLED);
        programs = tiled;
        if (!midTurn) {
            return play(goesOn ? turn + 1 : 0, priority);
        }
        return play(turn, priority).invoke(() -> turnEnds = oldEnd);
    }

    /** Sends all of one program. */
    private Uni<Void> play(int wantedTurn, Priority priority) {
        boolean alone = programs.size() == 1 || memory.heldTurn().isPresent();
        turn = memory.heldTurn().orElse(wantedTurn) % programs.size();
        suspect = true;
        return stage.fill(programs.get(turn), priority)
                .invoke(sent -> {
                    suspect = false;
                    turnEnds = clock.instant()
                            .plus(
                                    alone
                                            ? pacing.untilResend(sent.bytes(), sent.cycle())
                                            : pacing.turn(sent.bytes(), sent.cycle()));
                })
                .replaceWithVoid();
    }

    /** On a card that we have not filled, the areas of others stay. */
    private Uni<Void> identify(Action.Identify identify, Priority priority) {
        List<Tile> name = composer.tiles(naming(identify), ZonedDateTime.now(clock));
        boolean filled = memory.use() == Memory.Use.FILLED;
        Runnable leftHalfDone = () -> intact = intact && !filled;
        return prepare(priority)
                .chain(() -> filled ? stage.empty(priority) : Uni.createFrom().voidItem())
                .chain(() -> stage.flash(name, Duration.ofSeconds(identify.seconds()), link, priority))
                .chain(() -> programs.isEmpty() ? Uni.createFrom().voidItem() : play(turn, priority))
                .onFailure()
                .invoke(leftHalfDone)
                .onCancellation()
                .invoke(leftHalfDone);
    }

    private Uni<Void> prepare(Priority priority) {
        return remote.prepare(priority).invoke(this::isAnotherCard).replaceWithVoid();
    }

    /** Notes who answered. Another card may hold any areas. */
    private boolean isAnotherCard(Optional<String> heard) {
        boolean another = heard.isPresent() && identity.isPresent() && !heard.equals(identity);
        identity = heard.or(() -> identity);
        if (another) {
            stage.forget();
        }
        return another;
    }

    private void disturb() {
        intact = false;
        suspect = true;
        stage.forget();
    }

    /** A card that was silent may have been without power. */
    private <T> Uni<T> run(Supplier<Uni<? extends T>> operation) {
        return Uni.createFrom()
                .<T>deferred(operation)
                .onFailure(Asking::isSilence)
                .invoke(() -> suspect = true)
                .onFailure(failure -> failure instanceof ContentException || failure instanceof WireException)
                .transform(failure -> new CardException(
                        CardException.Kind.PERMANENT, "cannot be sent this: " + failure.getMessage()));
    }
}

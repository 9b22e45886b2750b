package io.signfleet.drivers.ram;

import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A card that holds one program at a time, in RAM, and cannot say whether it still does. */
final class RamCard implements Card {
    private final Remote remote;
    private final Showing showing;

    RamCard(Link link, Remote remote, Composer composer, Clock clock) {
        this.remote = remote;
        showing = new Showing(link, remote, composer, clock);
    }

    static Program naming(Action.Identify identify) {
        return Program.of(TextZone.of(identify.name(), Color.WHITE));
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        return run(() -> remote.read(priority)).map(reading -> {
            showing.heard(reading.identity());
            return new Reading(
                    reading.identity(), reading.on(), reading.brightnessPercent(), reading.drift(), showing.isIntact());
        });
    }

    @Override
    public Uni<Coverage> show(Lineup lineup, Priority priority) {
        return run(() -> showing.show(lineup, priority)).replaceWith(Coverage.PLAIN);
    }

    @Override
    public Uni<Void> takeOver(TextZone text, Optional<Instant> until) {
        return run(() -> showing.takeOver(text, until, Priority.EMERGENCY));
    }

    @Override
    public Optional<Instant> refreshAt() {
        return showing.refreshAt();
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return run(() -> showing.refresh(priority));
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        return run(() -> remote.setBrightness(percent, priority).replaceWithVoid());
    }

    @Override
    public Uni<Void> setDimming(Dimming dimming, Priority priority) {
        return run(() -> remote.setDimming(dimming, priority).replaceWithVoid());
    }

    @Override
    public Uni<Void> setPower(boolean on, List<OnPeriod> hours, Priority priority) {
        return run(() -> {
            if (!hours.isEmpty()) {
                throw Failures.cannotHold("power timers");
            }
            return remote.isOn(priority)
                    .chain(now -> now.equals(Optional.of(on))
                            ? Uni.createFrom().voidItem()
                            : remote.setPower(on, priority).replaceWithVoid());
        });
    }

    @Override
    public long flashWrites() {
        return remote.flashWrites();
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
                    showing.disturb();
                }
                return remote.command(command, priority).map(Optional::of);
            }
            return carryOut(action, priority).replaceWith(Optional.<Record>empty());
        });
    }

    @Override
    public boolean isSettled() {
        return showing.isSettled();
    }

    @Override
    public String memory() {
        return showing.memory();
    }

    @Override
    public void restore(String text, boolean outdated) {
        showing.restore(text, outdated);
    }

    private Uni<?> carryOut(Action action, Priority priority) {
        if (action instanceof Action.Power power) {
            return remote.setPower(power.on(), priority);
        } else if (action instanceof Action.SetClock) {
            return remote.setClock(priority);
        } else if (action instanceof Action.Speech speech) {
            return remote.speak(speech, priority);
        } else if (action instanceof Action.Identify identify) {
            return showing.identify(naming(identify), Duration.ofSeconds(identify.seconds()), priority);
        } else if (action instanceof Action.Lock lock) {
            return remote.read(priority).invoke(() -> showing.lock(lock.locked()));
        } else if (action instanceof Action.Clear) {
            return showing.clear(priority);
        }
        throw new CardException(
                CardException.Kind.PERMANENT, "has no " + action.getClass().getSimpleName() + " action.");
    }

    private <T> Uni<T> run(Supplier<Uni<? extends T>> operation) {
        return Uni.createFrom()
                .<T>deferred(operation)
                .onFailure(Asking::isSilence)
                .invoke(showing::wasSilent)
                .onFailure(failure -> failure instanceof ContentException || failure instanceof WireException)
                .transform(failure -> new CardException(
                        CardException.Kind.PERMANENT, "cannot be sent this: " + failure.getMessage()));
    }
}

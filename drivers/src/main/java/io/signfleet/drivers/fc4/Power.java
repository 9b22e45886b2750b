package io.signfleet.drivers.fc4;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.DisplayCommands.PowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.ReadPowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.DisplayCommands.SetPowerTimer;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Switches a card, and sets its one power timer. In standby it tells nothing, so we keep what it last confirmed. */
final class Power {
    private static final PowerTimer CANCELLED =
            new PowerTimer(false, List.of(), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    private static final String TIME = "((?:[01]\\d|2[0-3]):[0-5]\\d)";
    private static final Pattern MEMORY = Pattern.compile("(true|false)(?:," + TIME + "," + TIME + ")?");

    private record Confirmed(boolean on, Optional<OnPeriod> hours) {
        boolean mayBeOffAt(LocalTime time) {
            return !on || hours.filter(period -> !period.includes(time)).isPresent();
        }
    }

    private final Clock clock;
    private final Runnable woken;
    private volatile Optional<Confirmed> confirmed = Optional.empty();

    /** Whether the card was on when it last told. */
    private volatile boolean seenOn;

    /** @param woken hears that the card's start-up event may have run */
    Power(Clock clock, Runnable woken) {
        this.clock = clock;
        this.woken = woken;
    }

    static boolean holds(List<OnPeriod> hours) {
        return hours.size() == 1
                && !hours.get(0).on().equals(hours.get(0).off())
                && Stream.of(hours.get(0).on(), hours.get(0).off())
                        .allMatch(time -> time.equals(time.truncatedTo(ChronoUnit.MINUTES)));
    }

    /**
     * A card that is off ignores all but being switched on, with an error or in silence, so no question comes first.
     * Silence counts as off only after an answer to the command, which tells it from a card that is cut off.
     */
    static Uni<?> turn(Session session, boolean on) {
        return session.ask(new SetPower(on))
                .invoke(reply -> {
                    if (reply.error() != CardError.NONE && reply.error() != CardError.IGNORED) {
                        throw Refusals.of(reply.error());
                    }
                })
                .chain(() -> session.ask(new Ping())
                        .map(reply -> reply.error() != CardError.IGNORED)
                        .onFailure(failure -> !on && Asking.isSilence(failure))
                        .recoverWithItem(false))
                .invoke(awake -> Refusals.confirm(awake == on, "being switched " + (on ? "on" : "off")));
    }

    Uni<Void> set(Session session, boolean on, List<OnPeriod> periods) {
        if (!periods.isEmpty() && !holds(periods)) {
            throw Refusals.permanent("has a power timer for one period a day, in whole minutes. Simplify the plan.");
        }
        var wanted = new Confirmed(on, periods.stream().findFirst());
        Optional<Confirmed> before = confirmed;
        boolean timerRight =
                before.filter(known -> known.hours.equals(wanted.hours)).isPresent();
        boolean mayBeOff =
                before.filter(known -> known.mayBeOffAt(LocalTime.now(clock))).isPresent();
        // Waking a card that keeps quiet must not wait out every try of a question.
        Session asking = on && !seenOn ? session.once() : session;
        return asking.ask(new ReadPowerTimer())
                .map(Optional::of)
                .onFailure(Asking::isSilence)
                .recoverWithItem(Optional.empty())
                .chain(reply -> {
                    if (reply.isPresent() && reply.get().error() != CardError.IGNORED) {
                        return apply(session, reply.get(), wanted);
                    } else if (on || !timerRight || (reply.isEmpty() && !mayBeOff)) {
                        return turn(session, true)
                                .invoke(woken)
                                .chain(() -> session.ask(new ReadPowerTimer()))
                                .chain(read -> apply(session, read, wanted));
                    }
                    return reply.isPresent() ? Uni.createFrom().voidItem() : reach(session.link());
                })
                .invoke(() -> {
                    confirmed = Optional.of(wanted);
                    seenOn = on;
                });
    }

    /** Notes that maintenance has switched it. */
    void turned(boolean on) {
        seenOn = on;
        confirmed = confirmed.map(known -> new Confirmed(on, known.hours));
    }

    /** Notes whether a probe found it on. One that got no answer did not. */
    void probed(boolean on) {
        seenOn = on;
    }

    void forget() {
        confirmed = Optional.empty();
    }

    /** Whether it is on, then the timer's two times if it has any. Empty if nothing is known. */
    String memory() {
        return confirmed
                .map(known -> known.on
                        + known.hours
                                .map(period -> "," + period.on() + "," + period.off())
                                .orElse(""))
                .orElse("");
    }

    void restore(String text) {
        Matcher fields = MEMORY.matcher(text);
        confirmed = fields.matches()
                ? Optional.of(new Confirmed(
                        Boolean.parseBoolean(fields.group(1)),
                        Optional.ofNullable(fields.group(2))
                                .map(on -> new OnPeriod(LocalTime.parse(on), LocalTime.parse(fields.group(3))))))
                : Optional.empty();
    }

    /** For a card that is awake, and has just been asked for its timer. */
    private Uni<Void> apply(Session session, Reply read, Confirmed wanted) {
        forget();
        Optional<PowerTimer> timer =
                wanted.hours.map(period -> new PowerTimer(true, List.of(), period.on(), period.off()));
        Uni<?> setting = running(read).equals(timer)
                ? Uni.createFrom().voidItem()
                : session.call(new SetPowerTimer(timer.orElse(CANCELLED)))
                        .chain(() -> session.ask(new ReadPowerTimer()))
                        .invoke(after -> Refusals.confirm(running(after).equals(timer), "its power timer"));
        return setting.call(() -> wanted.on ? Uni.createFrom().voidItem() : turn(session, false))
                .replaceWithVoid();
    }

    private static Optional<PowerTimer> running(Reply read) {
        if (read.error() == CardError.IGNORED) {
            throw Refusals.of(read.error());
        }
        return read instanceof PowerTimer timer && timer.enabled() ? Optional.of(timer) : Optional.empty();
    }

    /** A card that keeps quiet as it should can be told from a missing one only by its link. */
    private static Uni<Void> reach(Link link) {
        return link.reach().onFailure(LinkException.class).transform(cut -> CardException.from(cut, link.address()));
    }
}

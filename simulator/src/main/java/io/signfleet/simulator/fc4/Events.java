package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.BatchCommands.Loop;
import io.signfleet.protocol.fc4.BatchCommands.LoopBatch;
import io.signfleet.protocol.fc4.BatchCommands.RunBatch;
import io.signfleet.protocol.fc4.Batchable;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.DisplayCommands.PowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.Effects;
import io.signfleet.protocol.fc4.EventCommands.Alarm;
import io.signfleet.protocol.fc4.EventCommands.ClearIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.ClearStartEvent;
import io.signfleet.protocol.fc4.EventCommands.ClearTimedEvent1;
import io.signfleet.protocol.fc4.EventCommands.ClearTimedEvent2;
import io.signfleet.protocol.fc4.EventCommands.EnableIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.EnableStartEvent;
import io.signfleet.protocol.fc4.EventCommands.EnableTimedEvent1;
import io.signfleet.protocol.fc4.EventCommands.EnableTimedEvent2;
import io.signfleet.protocol.fc4.EventCommands.IdleEvent;
import io.signfleet.protocol.fc4.EventCommands.ReadIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.ReadStartEvent;
import io.signfleet.protocol.fc4.EventCommands.ReadTimedEvent1;
import io.signfleet.protocol.fc4.EventCommands.ReadTimedEvent2;
import io.signfleet.protocol.fc4.EventCommands.SetIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.SetStartEvent;
import io.signfleet.protocol.fc4.EventCommands.SetTimedEvent1;
import io.signfleet.protocol.fc4.EventCommands.SetTimedEvent2;
import io.signfleet.protocol.fc4.EventCommands.StartEvent;
import io.signfleet.protocol.fc4.EventCommands.TimedEvent;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What a card does by itself. It has no thread: what has come due is run when the card is next looked at. */
final class Events {
    /** Of the steps that a looping batch file has missed, only so many are made up for. */
    private static final int MAX_MISSED_STEPS = 1000;

    private final Handlers on;
    private final Storage storage;
    private final Settings settings;
    private final CardClock clock;
    private final Consumer<Batchable> run;
    private final Slot<List<String>> start = new Slot<>();
    private final Slot<SetIdleEvent> idle = new Slot<>();
    private final List<Slot<Alarm>> timers = List.of(new Slot<>(), new Slot<>());
    private final Map<Integer, Channel> channels = new TreeMap<>();
    private Optional<Instant> idleSince = Optional.empty();
    private LocalDateTime checkedUpTo;

    Events(Handlers on, Storage storage, Settings settings, CardClock clock, Consumer<Batchable> run) {
        this.on = on;
        this.storage = storage;
        this.settings = settings;
        this.clock = clock;
        this.run = run;
        checkedUpTo = clock.now();
    }

    void serve() {
        on.answers(ReadStartEvent.class, request -> new StartEvent(start.enabled, start.get()));
        on.stores(SetStartEvent.class, request -> start.set(request.batches()));
        on.stores(EnableStartEvent.class, request -> start.enable(request.enabled()));
        on.stores(ClearStartEvent.class, request -> start.clear());
        on.answers(
                ReadIdleEvent.class,
                request -> new IdleEvent(
                        idle.enabled, idle.get().after(), idle.get().batches()));
        on.stores(SetIdleEvent.class, idle::set);
        on.stores(EnableIdleEvent.class, request -> idle.enable(request.enabled()));
        on.stores(ClearIdleEvent.class, request -> idle.clear());
        Slot<Alarm> first = timers.get(0);
        on.answers(ReadTimedEvent1.class, request -> new TimedEvent(first.enabled, first.get()));
        on.stores(SetTimedEvent1.class, request -> first.set(request.alarm()));
        on.stores(EnableTimedEvent1.class, request -> first.enable(request.enabled()));
        on.stores(ClearTimedEvent1.class, request -> first.clear());
        Slot<Alarm> second = timers.get(1);
        on.answers(ReadTimedEvent2.class, request -> new TimedEvent(second.enabled, second.get()));
        on.stores(SetTimedEvent2.class, request -> second.set(request.alarm()));
        on.stores(EnableTimedEvent2.class, request -> second.enable(request.enabled()));
        on.stores(ClearTimedEvent2.class, request -> second.clear());
        on.does(RunBatch.class, request -> storage.batch(request.name()).forEach(run));
        on.does(
                LoopBatch.class,
                request -> request.loop()
                        .ifPresentOrElse(
                                loop -> channels.put(
                                        request.channel(),
                                        new Channel(loop, storage.batch(loop.name()), clock.instant())),
                                () -> channels.remove(request.channel())));
    }

    void heardHost() {
        idleSince = Optional.of(clock.instant());
    }

    /** Times that the clock has jumped over do not come due. */
    void clockWasSet() {
        checkedUpTo = clock.now();
    }

    void restart() {
        channels.clear();
        heardHost();
        clockWasSet();
    }

    void runStartEvent() {
        start.active().ifPresent(this::runAll);
    }

    void erase() {
        start.clear();
        idle.clear();
        timers.forEach(Slot::clear);
    }

    void catchUp() {
        LocalDateTime from = checkedUpTo;
        checkedUpTo = clock.now();
        NavigableMap<LocalDateTime, List<Runnable>> due = new TreeMap<>();
        BiConsumer<Optional<LocalDateTime>, Runnable> add = (time, work) -> time.filter(from::isBefore)
                .ifPresent(
                        at -> due.computeIfAbsent(at, key -> new ArrayList<>()).add(work));
        settings.powerTimer.get().filter(PowerTimer::enabled).ifPresent(timer -> {
            add.accept(latest(timer.days(), timer.on()), () -> run.accept(new SetPower(true)));
            add.accept(latest(timer.days(), timer.off()), () -> run.accept(new SetPower(false)));
        });
        for (Slot<Alarm> timer : timers) {
            timer.active()
                    .ifPresent(alarm -> add.accept(latest(alarm.days(), alarm.time()), () -> {
                        timer.enabled = !alarm.days().isEmpty();
                        runAll(alarm.batches());
                    }));
        }
        due.values().forEach(all -> all.forEach(Runnable::run));
        idle.active().ifPresent(this::runIfIdle);
        List.copyOf(channels.values()).forEach(channel -> channel.catchUp(clock.instant(), run));
    }

    private void runIfIdle(SetIdleEvent event) {
        if (idleSince
                .filter(since -> !clock.instant().isBefore(since.plus(event.after())))
                .isPresent()) {
            idleSince = Optional.empty();
            runAll(event.batches());
        }
    }

    /** When it was last this time on one of these days, or on any day if there are none. */
    private Optional<LocalDateTime> latest(List<DayOfWeek> days, LocalTime time) {
        return IntStream.rangeClosed(0, 7)
                .mapToObj(back -> checkedUpTo.toLocalDate().minusDays(back).atTime(time))
                .filter(at -> !at.isAfter(checkedUpTo) && (days.isEmpty() || days.contains(at.getDayOfWeek())))
                .findFirst();
    }

    /** A file that is not there is passed over. */
    private void runAll(List<String> batches) {
        batches.forEach(name -> on.carryOut(new RunBatch(name)));
    }

    private static final class Slot<T> {
        private Optional<T> value = Optional.empty();
        private boolean enabled;

        T get() {
            return value.orElseThrow(() -> new Refusal(CardError.EVENT_NOT_SET));
        }

        Optional<T> active() {
            return enabled ? value : Optional.empty();
        }

        void set(T event) {
            value = Optional.of(event);
            enabled = true;
        }

        void enable(boolean wanted) {
            Refusal.unless(value.isPresent(), CardError.EVENT_NOT_SET);
            enabled = wanted;
        }

        void clear() {
            value = Optional.empty();
            enabled = false;
        }
    }

    private static final class Channel {
        private final Loop loop;
        private final List<Batchable> commands;
        private final Instant startedAt;
        private long done;

        Channel(Loop loop, List<Batchable> commands, Instant startedAt) {
            this.loop = loop;
            this.commands = commands;
            this.startedAt = startedAt;
        }

        void catchUp(Instant now, Consumer<Batchable> run) {
            long due = Duration.between(startedAt, now).toMillis()
                            / Math.max(1, loop.period().toMillis())
                    + 1;
            if (loop.repeats() != Effects.FOREVER || commands.isEmpty()) {
                due = Math.min(due, (loop.repeats() + 1L) * commands.size());
            }
            for (done = Math.max(done, due - MAX_MISSED_STEPS); done < due; done++) {
                run.accept(commands.get((int) (done % commands.size())));
            }
        }
    }
}

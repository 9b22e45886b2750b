package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.BatchCommands.DeleteBatch;
import io.signfleet.protocol.fc4.BatchCommands.FindBatch;
import io.signfleet.protocol.fc4.BatchCommands.RunBatch;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.CardError;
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
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Predicate;

/** Events and batch files. */
final class Automation {
    private Automation() {}

    static Maintenance.Task prepare(Fc4Action action) {
        if (action instanceof Fc4Action.SetEvent set) {
            return set(set);
        } else if (action instanceof Fc4Action.SwitchEvent change) {
            return change(
                    change.event(), enable(change.event(), change.on()), reply -> isEnabled(reply) == change.on());
        } else if (action instanceof Fc4Action.ClearEvent clear) {
            return Maintenance.task(job -> job.session()
                    .delete(clear(clear.event()))
                    .chain(() -> job.session().ask(read(clear.event())))
                    .invoke(reply -> Refusals.confirm(reply instanceof Reply.Nack, "that the event is gone")));
        } else if (action instanceof Fc4Action.UploadBatch upload) {
            return Uploads.batch(
                    upload.name(),
                    Maintenance.blaming(
                            "file", () -> BatchFile.CODEC.decode(upload.file().bytes())),
                    "file");
        } else if (action instanceof Fc4Action.StoreBatch store) {
            Maintenance.require(!store.commands().isEmpty(), "commands", "must not be empty");
            return Uploads.batch(store.name(), new BatchFile(store.commands()), "commands");
        } else if (action instanceof Fc4Action.RunBatch run) {
            RunBatch request = Maintenance.checked("name", new RunBatch(run.name()));
            return Maintenance.task(job -> job.session().once().call(request));
        }
        DeleteBatch request = Maintenance.checked("name", new DeleteBatch(((Fc4Action.DeleteBatch) action).name()));
        return Maintenance.task(job -> job.session()
                .delete(request)
                .chain(() -> job.session().find(new FindBatch(request.name())))
                .invoke(found -> Refusals.confirm(found.isEmpty(), "that the batch file is gone")));
    }

    /** A card takes an event whose files it lacks, and then does nothing, so they are looked for first. */
    private static Maintenance.Task set(Fc4Action.SetEvent action) {
        boolean idle = action.event() == Fc4Action.Event.NO_COMMUNICATION;
        boolean timer = !idle && action.event() != Fc4Action.Event.START_UP;
        Maintenance.require(
                action.afterSeconds().isPresent() == idle,
                "afterSeconds",
                "is needed for no-communication, and for no other event");
        Maintenance.require(action.afterSeconds().orElse(1) >= 1, "afterSeconds", "must be 1 or more");
        Maintenance.require(
                action.time().isPresent() == timer, "time", "is needed for a timer, and for no other event");
        Maintenance.require(timer || action.days().isEmpty(), "days", "is for timers only");
        SetStartEvent start = Maintenance.checked("batches", new SetStartEvent(action.batches()));
        Duration after = Duration.ofSeconds(action.afterSeconds().orElse(0));
        var alarm = new Alarm(
                action.days().orElse(List.of()).stream().distinct().sorted().toList(),
                action.time().orElse(LocalTime.MIDNIGHT),
                action.batches());
        Maintenance.Task change = switch (action.event()) {
            case START_UP -> change(action.event(), start, new StartEvent(true, action.batches())::equals);
            case NO_COMMUNICATION ->
                change(
                        action.event(),
                        new SetIdleEvent(after, action.batches()),
                        new IdleEvent(true, after, action.batches())::equals);
            case FIRST_TIMER ->
                change(
                        action.event(),
                        Maintenance.checked("time", new SetTimedEvent1(alarm)),
                        new TimedEvent(true, alarm)::equals);
            case SECOND_TIMER ->
                change(
                        action.event(),
                        Maintenance.checked("time", new SetTimedEvent2(alarm)),
                        new TimedEvent(true, alarm)::equals);
        };
        return job -> job.session()
                .callEach(action.batches().stream().map(FindBatch::new).toList())
                .chain(() -> change.run(job));
    }

    private static Maintenance.Task change(Fc4Action.Event event, Request<?> request, Predicate<Reply> shows) {
        return Maintenance.task(job -> job.session()
                .call(request)
                .chain(() -> job.session().ask(read(event)))
                .invoke(reply -> Refusals.confirm(reply.error() == CardError.NONE && shows.test(reply), "the event")));
    }

    private static boolean isEnabled(Reply event) {
        return (event instanceof StartEvent start && start.enabled())
                || (event instanceof IdleEvent idle && idle.enabled())
                || (event instanceof TimedEvent timed && timed.enabled());
    }

    private static Request<?> read(Fc4Action.Event event) {
        return switch (event) {
            case START_UP -> new ReadStartEvent();
            case NO_COMMUNICATION -> new ReadIdleEvent();
            case FIRST_TIMER -> new ReadTimedEvent1();
            case SECOND_TIMER -> new ReadTimedEvent2();
        };
    }

    private static Request<?> enable(Fc4Action.Event event, boolean on) {
        return switch (event) {
            case START_UP -> new EnableStartEvent(on);
            case NO_COMMUNICATION -> new EnableIdleEvent(on);
            case FIRST_TIMER -> new EnableTimedEvent1(on);
            case SECOND_TIMER -> new EnableTimedEvent2(on);
        };
    }

    private static Request<?> clear(Fc4Action.Event event) {
        return switch (event) {
            case START_UP -> new ClearStartEvent();
            case NO_COMMUNICATION -> new ClearIdleEvent();
            case FIRST_TIMER -> new ClearTimedEvent1();
            case SECOND_TIMER -> new ClearTimedEvent2();
        };
    }
}

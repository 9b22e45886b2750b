package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.FLAG;

import io.signfleet.protocol.wire.Layout;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;

/**
 * Batch files that a card runs by itself: at start-up, after a time without traffic, and on two timers. Setting an event
 * enables it. Reading one that is not set is refused with {@link CardError#EVENT_NOT_SET}.
 */
public final class EventCommands {
    private EventCommands() {}

    public record ReadStartEvent() implements Request<StartEvent> {
        static final Layout<ReadStartEvent> LAYOUT =
                Layout.of(ReadStartEvent.class).build();
    }

    public record StartEvent(boolean enabled, List<String> batches) implements Reply {
        static final Layout<StartEvent> LAYOUT = Layout.of(StartEvent.class)
                .field("enabled", FLAG)
                .field("batches", BatchNames.LIST)
                .build();
    }

    public record SetStartEvent(List<String> batches) implements Request.Acknowledged {
        static final Layout<SetStartEvent> LAYOUT =
                Layout.of(SetStartEvent.class).field("batches", BatchNames.LIST).build();
    }

    public record EnableStartEvent(boolean enabled) implements Request.Acknowledged {
        static final Layout<EnableStartEvent> LAYOUT =
                Layout.of(EnableStartEvent.class).field("enabled", FLAG).build();
    }

    public record ClearStartEvent() implements Request.Acknowledged {
        static final Layout<ClearStartEvent> LAYOUT =
                Layout.of(ClearStartEvent.class).build();
    }

    public record ReadIdleEvent() implements Request<IdleEvent> {
        static final Layout<ReadIdleEvent> LAYOUT =
                Layout.of(ReadIdleEvent.class).build();
    }

    public record IdleEvent(boolean enabled, Duration after, List<String> batches) implements Reply {
        static final Layout<IdleEvent> LAYOUT = Layout.of(IdleEvent.class)
                .field("enabled", FLAG)
                .field("after", Times.SECONDS_32)
                .field("batches", BatchNames.LIST)
                .build();
    }

    public record SetIdleEvent(Duration after, List<String> batches) implements Request.Acknowledged {
        static final Layout<SetIdleEvent> LAYOUT = Layout.of(SetIdleEvent.class)
                .field("after", Times.SECONDS_32)
                .field("batches", BatchNames.LIST)
                .build();
    }

    public record EnableIdleEvent(boolean enabled) implements Request.Acknowledged {
        static final Layout<EnableIdleEvent> LAYOUT =
                Layout.of(EnableIdleEvent.class).field("enabled", FLAG).build();
    }

    public record ClearIdleEvent() implements Request.Acknowledged {
        static final Layout<ClearIdleEvent> LAYOUT =
                Layout.of(ClearIdleEvent.class).build();
    }

    /** No days means once only. */
    public record Alarm(List<DayOfWeek> days, LocalTime time, List<String> batches) {
        static final Layout<Alarm> LAYOUT = Layout.of(Alarm.class)
                .field("days", Times.DAYS)
                .field("time", Times.HOUR_MINUTE)
                .field("batches", BatchNames.LIST)
                .build();
    }

    public record TimedEvent(boolean enabled, Alarm alarm) implements Reply {
        static final Layout<TimedEvent> LAYOUT = Layout.of(TimedEvent.class)
                .field("enabled", FLAG)
                .field("alarm", Alarm.LAYOUT)
                .build();
    }

    public record ReadTimedEvent1() implements Request<TimedEvent> {
        static final Layout<ReadTimedEvent1> LAYOUT =
                Layout.of(ReadTimedEvent1.class).build();
    }

    public record SetTimedEvent1(Alarm alarm) implements Request.Acknowledged {
        static final Layout<SetTimedEvent1> LAYOUT =
                Layout.of(SetTimedEvent1.class).field("alarm", Alarm.LAYOUT).build();
    }

    public record EnableTimedEvent1(boolean enabled) implements Request.Acknowledged {
        static final Layout<EnableTimedEvent1> LAYOUT =
                Layout.of(EnableTimedEvent1.class).field("enabled", FLAG).build();
    }

    public record ClearTimedEvent1() implements Request.Acknowledged {
        static final Layout<ClearTimedEvent1> LAYOUT =
                Layout.of(ClearTimedEvent1.class).build();
    }

    public record ReadTimedEvent2() implements Request<TimedEvent> {
        static final Layout<ReadTimedEvent2> LAYOUT =
                Layout.of(ReadTimedEvent2.class).build();
    }

    public record SetTimedEvent2(Alarm alarm) implements Request.Acknowledged {
        static final Layout<SetTimedEvent2> LAYOUT =
                Layout.of(SetTimedEvent2.class).field("alarm", Alarm.LAYOUT).build();
    }

    public record EnableTimedEvent2(boolean enabled) implements Request.Acknowledged {
        static final Layout<EnableTimedEvent2> LAYOUT =
                Layout.of(EnableTimedEvent2.class).field("enabled", FLAG).build();
    }

    public record ClearTimedEvent2() implements Request.Acknowledged {
        static final Layout<ClearTimedEvent2> LAYOUT =
                Layout.of(ClearTimedEvent2.class).build();
    }
}

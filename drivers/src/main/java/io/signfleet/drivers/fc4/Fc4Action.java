package io.signfleet.drivers.fc4;

import io.signfleet.drivers.Action;
import io.signfleet.drivers.Upload;
import io.signfleet.protocol.fc4.Batchable;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/** The maintenance that only an FC4 has: batch files of requests, and the events that run them. */
public sealed interface Fc4Action extends Action {
    /** When a card runs batch files by itself. */
    enum Event {
        START_UP,
        NO_COMMUNICATION,
        FIRST_TIMER,
        SECOND_TIMER
    }

    /**
     * Sets an event and switches it on.
     *
     * @param afterSeconds of silence; for no-communication only
     * @param time for a timer only, in whole minutes
     * @param days for a timer only, which without them fires once
     */
    record SetEvent(
            Event event,
            List<String> batches,
            Optional<Integer> afterSeconds,
            Optional<LocalTime> time,
            Optional<List<DayOfWeek>> days)
            implements Fc4Action {}

    record SwitchEvent(Event event, boolean on) implements Fc4Action {}

    record ClearEvent(Event event) implements Fc4Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("erases the event's settings");
        }
    }

    /** Stores a batch file in the card's own format. */
    record UploadBatch(Upload file, String name) implements Fc4Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("replaces any batch file of that name on the card");
        }
    }

    /** Stores these requests as a batch file. */
    record StoreBatch(String name, List<Batchable> commands) implements Fc4Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("replaces any batch file of that name on the card");
        }
    }

    record RunBatch(String name) implements Fc4Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("may erase programs or switch the card off, and is not checked for that");
        }

        /** The file may speak. */
        @Override
        public boolean repeatable() {
            return false;
        }
    }

    record DeleteBatch(String name) implements Fc4Action {
        @Override
        public Optional<String> danger() {
            return Optional.of("erases the batch file");
        }
    }
}

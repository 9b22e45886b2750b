package io.signfleet.service.alert;

import io.signfleet.service.settings.Secrets;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What a channel is told at one time.
 *
 * @param id the same at every try, so that a receiver can drop a repeat
 */
record Message(String id, Instant at, boolean test, Alerts opened, Alerts closed) {
    /**
     * @param items the first {@link #MAX_LISTED} of them
     * @param kinds how many there are of each kind, by its name in the API
     */
    record Alerts(List<Alert> items, long total, Map<String, Long> kinds) {
        static final int MAX_LISTED = 100;
        static final Alerts NONE = new Alerts(List.of(), 0, Map.of());
    }

    static Message of(Alerts opened, Alerts closed, Instant now) {
        return new Message(newId(), now, false, opened, closed);
    }

    static Message testAt(Instant now) {
        return new Message(newId(), now, true, Alerts.NONE, Alerts.NONE);
    }

    private static String newId() {
        return "msg_" + Secrets.generate();
    }
}

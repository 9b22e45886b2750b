package io.signfleet.service.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Allows each client address {@value #TRIES_A_MINUTE} failed logins in a minute. */
@ApplicationScoped
class LoginThrottle {
    static final int TRIES_A_MINUTE = 10;

    private static final int MAX_CLIENTS = 10_000;

    private final Map<String, Integer> tries = new HashMap<>();
    private Instant resetAt = Instant.MIN;

    /** Counts a try before it is checked, so that tries side by side cannot slip through. */
    synchronized boolean allows(String client, Instant now) {
        if (!now.isBefore(resetAt)) {
            tries.clear();
            resetAt = now.plusSeconds(60);
        }
        boolean room = tries.size() < MAX_CLIENTS || tries.containsKey(client);
        return room && tries.merge(client, 1, Integer::sum) <= TRIES_A_MINUTE;
    }

    synchronized void succeeded(String client) {
        tries.computeIfPresent(client, (key, count) -> count - 1);
    }
}

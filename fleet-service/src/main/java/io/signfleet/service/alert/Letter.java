package io.signfleet.service.alert;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.signfleet.service.json.Names;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A message in words. The subject has only counts, so nothing that a user typed gets into a header. */
final class Letter {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'").withZone(ZoneOffset.UTC);

    private Letter() {}

    static String subject(Message message) {
        List<String> parts = new ArrayList<>();
        for (AlertKind kind : AlertKind.values()) {
            long count = message.opened().kinds().getOrDefault(Names.of(kind), 0L);
            if (count > 0) {
                parts.add(summary(kind, count));
            }
        }
        if (message.closed().total() > 0) {
            parts.add(count(message.closed().total(), "alert") + " closed");
        }
        return "Signfleet: " + (message.test() ? "a test" : String.join(", ", parts));
    }

    static String text(Message message) {
        return message.test()
                ? "This is a test. Signfleet's alerts reach this address.\n"
                : section("Opened", message.opened(), Letter::opening)
                        + section("Closed", message.closed(), Letter::closing);
    }

    private static String summary(AlertKind kind, long count) {
        return switch (kind) {
            case OFFLINE -> count(count, "screen") + " offline";
            case FAILED_DELIVERY -> "delivery failed on " + count(count, "screen");
            case STALE_VALUE -> count(count, "value") + " stale";
            case FLASH_BUDGET -> count(count, "screen") + " near the flash budget";
        };
    }

    private static String section(String title, Message.Alerts alerts, Function<Alert, String> line) {
        if (alerts.total() == 0) {
            return "";
        }
        long unlisted = alerts.total() - alerts.items().size();
        String lines = alerts.items().stream()
                .map(alert -> "- " + line.apply(alert).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ") + "\n")
                .collect(joining());
        return title + ":\n" + lines + (unlisted > 0 ? "The dashboard lists " + unlisted + " more.\n" : "") + "\n";
    }

    private static String opening(Alert alert) {
        return fault(alert) + " since " + TIME.format(alert.since()) + "."
                + (alert.problem() == null ? "" : " " + alert.problem());
    }

    private static String closing(Alert alert) {
        Instant until = requireNonNullElse(alert.until(), alert.openedAt());
        String ending = switch (requireNonNullElse(alert.ending(), Ending.RECOVERED)) {
            case RECOVERED -> "It has recovered.";
            case DELETED -> "It was deleted.";
            case NOT_SHOWN -> "No screen shows it any more.";
        };
        return fault(alert) + " from " + TIME.format(alert.since()) + " to " + TIME.format(until) + ". " + ending;
    }

    private static String fault(Alert alert) {
        String screen = alert.screenName();
        return switch (alert.kind()) {
            case OFFLINE -> screen + ": offline";
            case FAILED_DELIVERY -> screen + ": delivery failing";
            case STALE_VALUE -> "Value " + alert.valueName() + (screen == null ? "" : " of " + screen) + ": stale";
            case FLASH_BUDGET -> screen + ": four fifths of the day's flash budget spent";
        };
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

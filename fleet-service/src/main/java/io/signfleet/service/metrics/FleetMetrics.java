package io.signfleet.service.metrics;

import static java.util.stream.Collectors.joining;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.signfleet.service.alert.AlertKind;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.screen.Connection;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gauges of the whole fleet. They are read from the database at each scrape, so every replica gives the same. */
final class FleetMetrics {
    /** @param label the value of the figure's label, or empty */
    record Reading(String name, String label, double value) {}

    /** @param sql gives a row of a label's value and a number for each series. One that it leaves out is 0. */
    private record Figure(String name, String help, String label, List<String> values, String sql) {
        Figure(String name, String help, String sql) {
            this(name, help, "", List.of(""), "select '', " + sql);
        }
    }

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    "screens",
                    "Screens, by whether they answer",
                    "connection",
                    namesOf(Connection.values()),
                    "select connection, count(*) from screen_state group by 1"),
            new Figure(
                    "screens.sync",
                    "Screens, by whether they have confirmed their content, brightness and power",
                    "sync",
                    List.of("in-sync", "pending", "failed"),
                    """
                    select case failed when true then 'failed' when false then 'pending' else 'in-sync' end, count(*)
                    from screen_state left join (
                        select screen_id, bool_or(status = 'failed') as failed
                        from task where is_current and status <> 'done' group by 1) behind using (screen_id)
                    group by 1"""),
            new Figure(
                    "tasks",
                    "Tasks that are due or under way",
                    "status",
                    List.of("waiting", "running"),
                    "select status, count(*) from task where status in ('waiting', 'running') group by 1"),
            new Figure("values", "Live values", "state", List.of("fresh", "stale"), """
                    select case when stale_at <= now() then 'stale' else 'fresh' end, count(*)
                    from live_value where text is not null group by 1"""),
            new Figure(
                    "flash.writes.today",
                    "Writes to the cards' flash, each since its own midnight",
                    "coalesce(sum(flash_writes_today), 0) from screen_state where flash_renews_at > now()"),
            new Figure(
                    "emergencies",
                    "Emergency messages that are on",
                    "count(*) from emergency where until is null or until > now()"),
            new Figure(
                    "alerts",
                    "Open alerts",
                    "kind",
                    namesOf(AlertKind.values()),
                    "select kind, count(*) from alert where opened_at is not null and closed_at is null group by 1"),
            new Figure(
                    "alerts.age.seconds",
                    "Time since any replica last looked for faults",
                    "greatest(0, extract(epoch from now() - looked_at)) from lookout"),
            new Figure(
                    "message.wait.seconds",
                    "Age of the oldest message that has not reached its channel",
                    "greatest(0, extract(epoch from now() - min(told_until))) from outbox where message is not null"));

    private static final String READ = FIGURES.stream()
            .map(figure -> "select '%s' as name, * from (%s) figure (label, value)".formatted(figure.name, figure.sql))
            .collect(joining(" union all "));

    private FleetMetrics() {}

    static Uni<List<Reading>> read(Transaction tx) {
        return tx.rows(Reading.class, READ);
    }

    /** Without readings the gauges are left out, as zeros or old figures would mislead. */
    static String scrape(Optional<List<Reading>> readings) {
        var registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        Gauge.builder("signfleet.database.up", () -> readings.isPresent() ? 1 : 0)
                .description("Whether the database answered this replica")
                .register(registry);
        readings.ifPresent(all -> FIGURES.forEach(figure -> register(figure, all, registry)));
        try {
            return registry.scrape();
        } finally {
            registry.close();
        }
    }

    private static void register(Figure figure, List<Reading> readings, PrometheusMeterRegistry registry) {
        for (String label : figure.values) {
            double value = readings.stream()
                    .filter(reading -> reading.name.equals(figure.name) && reading.label.equals(label))
                    .mapToDouble(Reading::value)
                    .sum();
            Gauge.builder("signfleet." + figure.name, () -> value)
                    .description(figure.help)
                    .tags(label.isEmpty() ? Tags.empty() : Tags.of(figure.label, label))
                    .register(registry);
        }
    }

    private static List<String> namesOf(Enum<?>[] constants) {
        return Stream.of(constants).map(Names::of).toList();
    }
}

package io.signfleet.service.cli;

import io.signfleet.service.database.EmbeddedDatabase;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A command's time at the service's database. An embedded one that is not running is started for it, and stopped after. */
final class Visit implements Closeable {
    private final DatabaseUrl url;
    private final Optional<EmbeddedDatabase> started;

    private Visit(DatabaseUrl url, Optional<EmbeddedDatabase> started) {
        this.url = url;
        this.started = started;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop-database"));
    }

    /** Whether or not the service is running. */
    static Visit beside(Settings settings) {
        return external(settings)
                .or(() -> EmbeddedDatabase.openIfIdle(settings.dataDir()).map(Visit::of))
                .orElseGet(() -> new Visit(EmbeddedDatabase.urlOfRunning(settings.dataDir()), Optional.empty()));
    }

    /** An embedded database is created if need be, and refused if it is in use. */
    static Visit alone(Settings settings) {
        return external(settings).orElseGet(() -> of(EmbeddedDatabase.open(settings.dataDir())));
    }

    private static Optional<Visit> external(Settings settings) {
        return settings.database().map(url -> new Visit(url, Optional.empty()));
    }

    private static Visit of(EmbeddedDatabase database) {
        return new Visit(database.url(), Optional.of(database));
    }

    DatabaseUrl url() {
        return url;
    }

    /** Also runs when a signal ends the process, and may run twice. */
    @Override
    public synchronized void close() {
        try {
            if (started.isPresent()) {
                started.get().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

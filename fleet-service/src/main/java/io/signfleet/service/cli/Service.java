package io.signfleet.service.cli;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.HttpServer;
import io.signfleet.service.access.Accounts;
import io.signfleet.service.database.Schema;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.Settings;
import io.signfleet.service.settings.StartupException;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Runs Quarkus, and hands it what was settled before it started. */
@Singleton
public class Service implements QuarkusApplication {
    private record Launch(Settings settings, DatabaseUrl database, Consumer<URI> whenReady) {}

    private static final AtomicReference<Launch> LAUNCH = new AtomicReference<>();

    private final HttpServer http;

    Service(HttpServer http) {
        this.http = http;
    }

    /**
     * Blocks until the service stops, and gives its exit status.
     *
     * @param database is closed after Quarkus has stopped, also when a signal ends the process
     */
    static int run(Settings settings, DatabaseUrl url, Consumer<URI> whenReady, Closeable database) throws IOException {
        LAUNCH.set(new Launch(settings, url, whenReady));
        settings.quarkusProperties().forEach(Service::configure);
        configure("quarkus.datasource.reactive.url", url.location());
        configure("quarkus.datasource.jdbc.url", url.jdbc());
        configure("quarkus.datasource.username", url.user());
        configure("quarkus.datasource.password", url.password());

        var stopped = new CompletableFuture<Void>();
        var status = new AtomicInteger();
        Runtime.getRuntime().addShutdownHook(new Thread(stopped::join, "await-database"));
        try (database) {
            Schema.check(url);
            Quarkus.run(Service.class, (code, failure) -> status.set(code));
        } finally {
            stopped.complete(null);
        }
        return status.get();
    }

    static void checkPorts(Settings settings) {
        checkPort(settings.httpHost(), settings.httpPort(), "HTTP");
        settings.dialIn().ifPresent(address -> checkPort(address.getHostString(), address.getPort(), "DIAL_IN"));
    }

    private static void checkPort(String host, int port, String setting) {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new StartupException(
                    "Cannot listen on %s:%d (%s). Set another SIGNFLEET_%s_PORT or SIGNFLEET_%4$s_HOST."
                            .formatted(host, port, e.getMessage(), setting),
                    e);
        }
    }

    @Produces
    @Singleton
    static Settings settings() {
        return launch().settings;
    }

    @Produces
    @Singleton
    static DatabaseUrl databaseUrl() {
        return launch().database;
    }

    @Produces
    @Singleton
    static Clock clock() {
        return Clock.systemUTC();
    }

    /** Before the port opens, so that a changed password is in force from the first request. */
    static void setUpAdmin(@Observes StartupEvent event, Accounts accounts) {
        accounts.setUpAdmin(settings().adminPassword(), password -> say("""
                Sign in as %s with the password %s
                It is shown only now. To change it, start with SIGNFLEET_ADMIN_PASSWORD set.""".formatted(Accounts.ADMIN, password)));
    }

    @Override
    public int run(String... args) throws URISyntaxException {
        String host = settings().httpHost();
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        boolean secure = http.getSecurePort() > 0;
        int port = secure ? http.getSecurePort() : http.getPort();
        try {
            launch().whenReady.accept(new URI(secure ? "https" : "http", null, reachable, port, "/", null, null));
        } catch (RuntimeException e) {
            // Quarkus would end without a word.
            Logger.getLogger(Service.class).error("The start did not finish", e);
            return 1;
        }
        Quarkus.waitForExit();
        return 0;
    }

    /** Tells the operator something, in a line that is JSON if the log's are. */
    static void say(String text) {
        if (settings().monitoring().jsonLogs()) {
            Logger.getLogger(Service.class).info(text);
        } else {
            System.out.println(text);
        }
    }

    private static Launch launch() {
        return requireNonNull(LAUNCH.get());
    }

    /** Quarkus would take a dollar sign, in a password for one, as the start of an expression. */
    private static void configure(String property, String value) {
        System.setProperty(property, value.replace("$", "\\$"));
    }
}

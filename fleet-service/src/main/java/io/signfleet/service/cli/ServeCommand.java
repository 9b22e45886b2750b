package io.signfleet.service.cli;

import io.signfleet.service.database.EmbeddedDatabase;
import io.signfleet.service.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Runs the service, with embedded PostgreSQL unless SIGNFLEET_DB_URL is set.")
final class ServeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.load();
        Consumer<URI> announce = address -> Service.say("Signfleet is ready at " + address);
        Service.checkPorts(settings);
        if (settings.database().isPresent()) {
            return Service.run(settings, settings.database().get(), announce, () -> {});
        }
        EmbeddedDatabase database = EmbeddedDatabase.open(settings.dataDir());
        return Service.run(settings, database.url(), announce, database);
    }
}

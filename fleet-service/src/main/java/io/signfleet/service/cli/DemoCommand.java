package io.signfleet.service.cli;

import io.signfleet.service.access.Accounts;
import io.signfleet.service.database.EmbeddedDatabase;
import io.signfleet.service.demo.Town;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.signfleet.simulator.Simulator;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** It keeps to a database of its own, emptied at each start, so that it can never touch a real fleet. */
@Command(name = "demo", description = "Runs the service with a simulated town of signs. Nothing is kept.")
final class DemoCommand implements Callable<Integer> {
    @Option(names = "--signs", defaultValue = "200", description = "How many signs (default: ${DEFAULT-VALUE}).")
    int signs;

    @Override
    public Integer call() throws IOException {
        SimulateCommand.checkCount("--signs", signs);
        Settings given = Settings.load();
        String password = given.adminPassword().orElseGet(Secrets::generate);
        String token = given.adminToken().orElseGet(Secrets::generate);
        Settings settings = given.withAdmin(password, token);
        Service.checkPorts(settings);
        EmbeddedDatabase database =
                EmbeddedDatabase.openEmpty(settings.dataDir().resolve("demo"));
        try (var simulator = new Simulator()) {
            Consumer<URI> populate = address -> {
                Town.build(simulator, signs, address, token);
                System.out.printf("""

                        Signfleet is running with %d simulated signs. Stop it with Ctrl-C.

                          Address   %s
                          Name      %s
                          Password  %s

                        """, signs, address, Accounts.ADMIN, password);
            };
            return Service.run(settings, database.url(), populate, database);
        }
    }
}

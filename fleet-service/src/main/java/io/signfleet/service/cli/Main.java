package io.signfleet.service.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import io.signfleet.service.settings.StartupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It runs before Quarkus, so that a command can start the database first, or do without both. */
@QuarkusMain
@Command(
        name = "signfleet",
        description = "An open fleet manager for LED signs. Settings are SIGNFLEET_* environment variables.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class,
            SimulateCommand.class,
            DecodeCommand.class
        })
public final class Main {
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        int status = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupException)) {
                        throw failure;
                    }
                    command.getErr()
                            .println(String.valueOf(failure.getMessage()).replaceAll("\\s*\\R\\s*", " "));
                    return 1;
                })
                .execute(args);
        System.exit(status);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Signfleet " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}

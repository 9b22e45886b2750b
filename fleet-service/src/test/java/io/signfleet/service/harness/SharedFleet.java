package io.signfleet.service.harness;

import io.signfleet.service.harness.Fleet.Sign;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One service on an external database, for all tests that do not stop it. Each brings its own signs. */
public final class SharedFleet extends Fleet {
    public static final String PASSWORD = "correct horse ${battery} staple";

    private final Postgres postgres;

    private SharedFleet(Postgres postgres) {
        super(Map.of("SIGNFLEET_DB_URL", postgres.setting(), "SIGNFLEET_ADMIN_PASSWORD", PASSWORD));
        this.postgres = postgres;
    }

    /** How many jobs have had a task for any of these screens. */
    public long jobsOn(Sign... signs) {
        String ids = Stream.of(signs).map(sign -> "" + sign.id()).collect(Collectors.joining(","));
        return Long.parseLong(
                postgres.query("select count(distinct job_id) from task where screen_id in (" + ids + ")"));
    }

    public Postgres postgres() {
        return postgres;
    }

    @Override
    public void close() throws IOException {
        try (postgres) {
            super.close();
        }
    }

    public static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedFleet.class;
        }

        @Override
        public SharedFleet resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(SharedFleet.class, key -> new SharedFleet(new Postgres()), SharedFleet.class);
        }
    }
}

package io.signfleet.service.harness;

import io.signfleet.service.harness.Fleet.Sign;
import java.io.IOException;
import java.util.HashMap;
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

    private final OpenIdProvider provider;

    private SharedFleet(Postgres postgres, OpenIdProvider provider) {
        super(settings(postgres, provider));
        this.postgres = postgres;
        this.provider = provider;
    }

    private static Map<String, String> settings(Postgres postgres, OpenIdProvider provider) {
        var settings = new HashMap<>(provider.settings());
        settings.put("SIGNFLEET_DB_URL", postgres.setting());
        settings.put("SIGNFLEET_ADMIN_PASSWORD", PASSWORD);
        settings.put("SIGNFLEET_TRUSTED_PROXIES", "127.0.0.1");
        return settings;
    }

    public OpenIdProvider provider() {
        return provider;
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
        try (postgres;
                provider) {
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
                    .computeIfAbsent(
                            SharedFleet.class,
                            key -> new SharedFleet(new Postgres(), new OpenIdProvider()),
                            SharedFleet.class);
        }
    }
}

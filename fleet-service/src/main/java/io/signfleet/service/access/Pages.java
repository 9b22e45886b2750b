package io.signfleet.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;

/** Serves the two pages, the login and the dashboard. Each answer has a nonce of its own for their few inline parts. */
@Singleton
class Pages {
    static final String POLICY_HEADER = "Content-Security-Policy";

    private static final String POLICY = """
            default-src 'none'; script-src 'self' 'nonce-%1$s'; style-src 'self' 'nonce-%1$s'; img-src 'self' data: blob:; \
            connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'""";

    private final String dashboard;
    private final String login;

    Pages(Settings settings) throws IOException {
        dashboard = read("/META-INF/resources/index.html");
        login = read("/login.html")
                .replace("WITH_PROVIDER", settings.access().provider().isPresent() ? "" : "hidden");
    }

    /** Routes come after the check that a caller is known, so the dashboard is not open. */
    void install(@Observes Router router) {
        router.getWithRegex("/(index\\.html)?").handler(context -> send(context, dashboard));
        router.get("/login").handler(context -> send(context, login));
    }

    private static void send(RoutingContext context, String page) {
        String nonce = Secrets.generate();
        context.response()
                .putHeader(POLICY_HEADER, POLICY.formatted(nonce))
                .putHeader("Content-Type", "text/html; charset=utf-8")
                .putHeader("Cache-Control", "no-store")
                .end(page.replace("CSP_NONCE", nonce));
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}

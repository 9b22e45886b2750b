package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Launched;
import io.signfleet.service.harness.SelfSigned;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsIT {
    @Test
    void withACertificateThePortSpeaksOnlyTls(@TempDir Path folder) throws Exception {
        var own = new SelfSigned(folder);
        var settings = Map.of(
                "SIGNFLEET_DATA_DIR", folder.resolve("data").toString(),
                "SIGNFLEET_ADMIN_PASSWORD", "over-tls",
                "SIGNFLEET_PUBLIC_URL", "https://signs.example.org",
                "SIGNFLEET_TLS_CERTIFICATE", own.certificate().toString(),
                "SIGNFLEET_TLS_KEY", own.key().toString());
        try (var service = new Launched(settings, "serve")) {
            URI address = service.awaitAddress();
            var login = HttpRequest.newBuilder(address.resolve("/login"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .header("Origin", "https://signs.example.org")
                    .POST(HttpRequest.BodyPublishers.ofString("username=admin&password=over-tls"));

            var answer = HttpClient.newBuilder()
                    .sslContext(own.trusting())
                    .build()
                    .send(login.build(), HttpResponse.BodyHandlers.discarding());

            assertThat(answer.sslSession().orElseThrow().getProtocol()).isEqualTo("TLSv1.3");
            assertThat(answer.headers().firstValue("Set-Cookie").orElseThrow()).endsWith("Secure");
            assertThat(answer.headers().firstValue("Strict-Transport-Security")).isPresent();
            URI plain = URI.create("http://" + address.getAuthority() + "/login");
            assertThatThrownBy(() -> Client.send(HttpRequest.newBuilder(plain))).hasCauseInstanceOf(IOException.class);
        }
    }
}

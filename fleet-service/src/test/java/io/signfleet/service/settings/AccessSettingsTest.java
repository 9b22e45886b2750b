package io.signfleet.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.harness.SelfSigned;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public-url      | https://example.org/signs | SIGNFLEET_PUBLIC_URL must look like
            public-url      | example.org               | SIGNFLEET_PUBLIC_URL must look like
            trusted-proxies | proxy.example.org         | SIGNFLEET_TRUSTED_PROXIES must list
            trusted-proxies | 10.0.0.0/33               | SIGNFLEET_TRUSTED_PROXIES must list
            tls-key         | key.pem                   | SIGNFLEET_TLS_CERTIFICATE must be set along with SIGNFLEET_TLS_KEY
            oidc-issuer     | http://example.org        | SIGNFLEET_OIDC_ISSUER must be an https
            oidc-issuer     | https://example.org       | SIGNFLEET_OIDC_CLIENT_ID must be set along with
            """)
    void aWrongOneIsNamed(String name, String value, String message) {
        assertThatThrownBy(() -> read(Map.of(name, value))).hasMessageStartingWith(message);
    }

    @Test
    void addressesAreTakenAsPeopleWriteThem() throws IOException {
        AccessSettings settings = read(
                Map.of("public-url", " HTTPS://Signs.example.org:443/", "trusted-proxies", "10.0.0.0/8, 2001:db8::1"));

        assertThat(settings.publicOrigin()).hasValue("https://signs.example.org");
        assertThat(settings.isTrustedProxy(InetAddress.getByName("10.9.8.7"))).isTrue();
        assertThat(settings.isTrustedProxy(InetAddress.getByName("2001:db8::1")))
                .isTrue();
        assertThat(settings.isTrustedProxy(InetAddress.getByName("2001:db8::2")))
                .isFalse();
        assertThat(settings.isTrustedProxy(InetAddress.getByName("192.0.2.1"))).isFalse();
    }

    @Test
    void aKeyThatIsMissingOrNoneOrAnothersIsTold(@TempDir Path folder) throws Exception {
        Path certificate = new SelfSigned(folder).certificate();
        Map.of(
                        folder.resolve("missing.pem"),
                        "which cannot be read",
                        certificate,
                        "in PEM",
                        new SelfSigned(folder).key(),
                        "is not the key of")
                .forEach((key, message) -> assertThatThrownBy(() ->
                                read(Map.of("tls-certificate", certificate.toString(), "tls-key", key.toString())))
                        .hasMessageContaining(message));
    }

    private static AccessSettings read(Map<String, String> values) {
        var config = new SmallRyeConfigBuilder();
        values.forEach((name, value) -> config.withDefaultValue("signfleet." + name, value));
        return AccessSettings.from(new Variables(config.build()));
    }
}

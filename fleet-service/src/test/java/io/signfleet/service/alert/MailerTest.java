package io.signfleet.service.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.harness.Mailbox;
import io.signfleet.service.settings.MailServer;
import io.signfleet.transport.Destinations;
import io.vertx.core.Vertx;
import io.vertx.core.net.TrustOptions;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailerTest {
    private static final String FROM = "signs@example.org";
    private static final Message TEST = Message.testAt(Instant.EPOCH);

    private static Vertx vertx;
    private static TlsFront front;

    private final Mailbox mailbox = new Mailbox();

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        vertx = Vertx.vertx();
        front = new TlsFront(vertx, folder);
    }

    @AfterEach
    void closeMailbox() {
        mailbox.close();
    }

    @AfterAll
    static void stop() {
        vertx.close();
    }

    @Test
    void aNameStaysOneLineOfTheText() throws Exception {
        String name = "东门 🚧\r\nBcc: other@example.org\r\n.\r\nQUIT";
        Instant at = Instant.parse("2027-01-31T08:00:00Z");
        var alert = new Alert(1, AlertKind.OFFLINE, 7L, name, null, "No answer.", at, null, at, null, null);
        var opened = new Message.Alerts(List.of(alert), 500, Map.of("offline", 499L, "stale-value", 1L));
        Message message = Message.of(opened, Message.Alerts.NONE, at);

        assertThat(send(mailer("smtp://127.0.0.1:" + mailbox.port() + "?tls=none", null), message))
                .isEqualTo(Receipt.DELIVERED);

        assertThat(mailbox.received()).singleElement().satisfies(mail -> {
            assertThat(mail.subject()).isEqualTo("Signfleet: 499 screens offline, 1 value stale");
            assertThat(mail.headers())
                    .noneMatch(header -> header.contains("other@"))
                    .filteredOn(header -> header.startsWith("Message-ID"))
                    .containsExactly("Message-ID: <" + message.id() + "@example.org>");
            assertThat(mail.text().strip().lines())
                    .containsExactly(
                            "Opened:",
                            "- 东门 🚧 Bcc: other@example.org . QUIT: offline since 2027-01-31 08:00:00 UTC. No answer.",
                            "The dashboard lists 499 more.");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"smtp", "smtps"})
    void theCertificateMustBeTrustedAndNameTheServer(String scheme) throws Exception {
        String right = behindTls(scheme, "127.0.0.1");
        Mailer misnamed = mailer(behindTls(scheme, "127.0.0.2"), front.trust);

        assertThat(send(mailer(right, null), TEST).problem()).contains("certification path");
        assertThat(List.of(send(misnamed, TEST), send(misnamed, TEST)))
                .allMatch(refused -> refused.problem().contains("127.0.0.2"));
        assertThat(mailbox.received()).isEmpty();

        assertThat(send(mailer(right, front.trust), TEST)).isEqualTo(Receipt.DELIVERED);
        assertThat(mailbox.received()).map(Mailbox.Mail::subject).containsExactly("Signfleet: a test");
    }

    @Test
    void nothingIsSentWithoutStartTlsOrWithAWrongPassword() throws Exception {
        String server = "@127.0.0.1:" + mailbox.port();

        assertThat(send(mailer("smtp://" + Mailbox.LOGIN + server, null), TEST).problem())
                .contains("STARTTLS");
        assertThat(send(mailer("smtp://signs:wrong" + server + "?tls=none", null), TEST)
                        .problem())
                .contains("535");
        assertThat(mailbox.received()).isEmpty();
    }

    /** Whatever went past the check would reach the mailbox, and nothing else. */
    @ParameterizedTest
    @ValueSource(strings = {"", "?tls=none"})
    void aNameWithNoAllowedAddressGetsNoMail(String tls) throws Exception {
        var dialer = new Dialer(vertx, new Destinations(name -> new InetAddress[0]));
        MailServer server = MailServer.parse("smtp://localhost:" + mailbox.port() + tls, FROM);

        assertThat(send(new Mailer(vertx, dialer, server, null), TEST).problem())
                .endsWith("link-local and metadata addresses are refused");
        assertThat(mailbox.received()).isEmpty();
    }

    @Test
    void aLinkLocalServerIsRefusedWhenTheSettingIsRead() {
        assertThatThrownBy(() -> MailServer.parse("smtp://169.254.0.1", FROM))
                .hasMessage("SIGNFLEET_SMTP_URL cannot be used: link-local and metadata addresses are refused.");
    }

    private String behindTls(String scheme, String host) {
        return scheme + "://" + Mailbox.LOGIN + "@" + host + ":"
                + front.open(host, scheme.equals("smtp"), mailbox.port());
    }

    private static Mailer mailer(String url, TrustOptions trust) {
        return new Mailer(vertx, new Dialer(vertx, Destinations.SYSTEM), MailServer.parse(url, FROM), trust);
    }

    private static Receipt send(Mailer mailer, Message message) {
        return mailer.send(List.of("duty@example.org"), message).await().indefinitely();
    }
}

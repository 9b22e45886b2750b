package io.signfleet.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.settings.MailServer.Tls;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailServerTest {
    private static final String FROM = "signs@example.org";

    @ParameterizedTest
    @CsvSource({
        "smtp://mail.example.org, mail.example.org, 587, STARTTLS",
        "smtps://mail.example.org/, mail.example.org, 465, IMPLICIT",
        "smtp://mail_relay?tls=none, mail_relay, 25, NONE",
        "smtp://[::1]:2525?tls=none, ::1, 2525, NONE"
    })
    void theSchemeChoosesEncryptionAndPort(String url, String host, int port, Tls tls) {
        assertThat(MailServer.parse(url, FROM)).isEqualTo(new MailServer(host, port, tls, Optional.empty(), "", FROM));
    }

    @Test
    void aLoginMayHoldAtSignsAndIsNeverPrinted() {
        MailServer server = MailServer.parse("smtp://signs@example.org:p@ss/%25+@mail.example.org", FROM);

        assertThat(server.user()).contains("signs@example.org");
        assertThat(server.password()).isEqualTo("p@ss/%+");
        assertThat(server).hasToString("mail.example.org:587");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mail.example.org", "smtp://u:hunter2@host:70000", "smtps://host?tls=none", "smtp://host?tls=no"
            })
    void aWrongAddressIsNamedButNotRepeated(String url) {
        assertThatThrownBy(() -> MailServer.parse(url, FROM))
                .hasMessageStartingWith("SIGNFLEET_SMTP_URL must look like")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Signs <signs@example.org>", "signs@example.org\r\nBcc: other@example.org"})
    void theSenderMustBeABareAddress(String from) {
        assertThatThrownBy(() -> MailServer.parse("smtp://host", from)).hasMessageStartingWith("SIGNFLEET_MAIL_FROM");
    }
}

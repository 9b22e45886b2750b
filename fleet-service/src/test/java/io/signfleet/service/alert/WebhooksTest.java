package io.signfleet.service.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.service.harness.Receiver;
import io.signfleet.transport.Destinations;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhooksTest {
    private static final Vertx VERTX = Vertx.vertx();

    @AfterAll
    static void stop() {
        VERTX.close();
    }

    /** These are only parsed. */
    @ParameterizedTest
    @ValueSource(strings = {"169.254.0.1", "[fe80::1]:8080", "[::ffff:169.254.0.1]", "Metadata.Google.Internal"})
    void aLinkLocalOrMetadataHostIsRefused(String host) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Webhooks.parse("http://" + host + "/hook"))
                .withMessage("link-local and metadata addresses are refused");
    }

    /** Whatever went past the check would reach the receiver, and nothing else. */
    @Test
    void aNameWithNoAllowedAddressGetsNoRequest() throws IOException {
        try (var receiver = new Receiver("127.0.0.1")) {
            assertThat(post(receiver).problem()).endsWith("link-local and metadata addresses are refused");
            assertThat(receiver.posts()).isEmpty();
        }
    }

    /** A second lookup of the name would lead to 127.0.0.1. */
    @Test
    void theRequestGoesToTheAddressThatWasCheckedAndFollowsNoRedirect() throws IOException {
        try (var receiver = new Receiver("127.0.0.2")) {
            receiver.answer(307);

            assertThat(post(receiver, InetAddress.getByName("127.0.0.2")).problem())
                    .contains("redirect");
            assertThat(receiver.posts())
                    .map(post -> post.headers().getFirst("Host"))
                    .containsExactly("localhost:" + receiver.port());
        }
    }

    private static Receipt post(Receiver receiver, InetAddress... allowed) {
        var dialer = new Dialer(VERTX, new Destinations(name -> allowed));
        return new Webhooks(VERTX, dialer, new ObjectMapper().findAndRegisterModules(), Clock.systemUTC())
                .post(
                        URI.create("http://localhost:" + receiver.port()),
                        Signature.newSecret(),
                        Message.testAt(Instant.EPOCH))
                .await()
                .indefinitely();
    }
}

package io.signfleet.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Receiver;
import io.signfleet.service.harness.SharedFleet;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class ChannelIT {
    private final SharedFleet fleet;
    private final Client api;

    ChannelIT(SharedFleet fleet) {
        this.fleet = fleet;
        api = fleet.api();
    }

    @Test
    void aWebhookIsTestedAndKeepsItsSecretsThroughAnEdit() throws Exception {
        try (var receiver = new Receiver()) {
            JsonNode created = api.create(
                    "channels",
                    "{'name': 'Pager', 'type': 'webhook', 'url': '%s/hook?key=hunter2'}".formatted(receiver.origin()));
            String path = "channels/" + created.get("id");
            String secret = created.get("secret").asText();

            JsonNode renamed = fleet.edit(path, "name", "'Night pager'");
            receiver.answer(500);
            JsonNode refused = fleet.act(path + "/test");
            receiver.answer(200);
            JsonNode accepted = fleet.act(path + "/test");

            assertThat(renamed.get("origin").asText()).isEqualTo(receiver.origin());
            assertThat(refused.get("failing").asBoolean()).isTrue();
            assertThat(accepted.get("failing").asBoolean()).isFalse();
            assertThat(accepted.get("failure").asText()).isEqualTo("The receiver answered with status 500.");
            assertThat(receiver.posts()).hasSize(2).allSatisfy(post -> {
                assertThat(post.target()).isEqualTo("/hook?key=hunter2");
                assertThat(post.json().get("type").asText()).isEqualTo("alerts.test");
                assertThat(post.headers().getFirst("webhook-signature")).isEqualTo(signature(secret, post));
            });
            for (int test = 3; test <= 10; test++) {
                fleet.act(path + "/test");
            }
            assertThat(fleet.refusal(429, "POST", path + "/test", "")).contains("10 tests a minute");

            String shown = api.get("channels").toString() + renamed + accepted;
            api.delete(path);
            String audited =
                    fleet.postgres().query("select json_agg(e order by id) from audit_entry e where kind = 'channel'");
            assertThat(audited).containsSubsequence("created", "changed", "Night pager", "tested", "deleted");
            assertThat(shown + audited).doesNotContain("hunter2", secret);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'webhook'                                                      | url: is needed
            'webhook', 'url': 'ftp://127.0.0.1/'                           | url: must look like
            'webhook', 'url': 'http://127.0.0.1/a b'                       | url: must look like
            'webhook', 'url': 'http://127.0.0.1:70000/'                    | url: must look like
            'webhook', 'url': 'http://me:pw@127.0.0.1/'                    | url: must not hold a login
            'webhook', 'url': 'http://127.0.0.1/', 'secret': 'whsec_AAAA'  | secret: must be whsec_
            'webhook', 'recipients': ['a@example.org']                     | recipients: are for e-mail
            'email'                                                        | recipients: must have
            'email', 'recipients': ['a@example.org\\r\\nBcc: b@example.org'] | recipients[0]: must be a bare
            """)
    void aWrongChannelIsRefusedAtItsField(String type, String refusal) {
        assertThat(fleet.refusal(422, "POST", "channels", "{'name': 'Wrong', 'type': %s}".formatted(type)))
                .startsWith(refusal);
    }

    @Test
    void mailNeedsAServer() {
        String body = "{'name': 'Duty', 'type': 'email', 'recipients': ['duty@example.org']}";

        assertThat(fleet.refusal(409, "POST", "channels", body)).contains("SIGNFLEET_SMTP_URL");
    }

    /** As a receiver works it out, from what came over the wire. */
    private static String signature(String secret, Receiver.Post post) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
        String signed = String.join(".", post.id(), post.headers().getFirst("webhook-timestamp"), post.body());
        return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
    }
}

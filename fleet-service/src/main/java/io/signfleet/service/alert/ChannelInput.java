package io.signfleet.service.alert;

import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.MailServer;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A channel as it is sent to us.
 *
 * @param url of a webhook. Left out, it stays as it is.
 * @param secret that signs a webhook. Left out, it stays as it is, or is chosen for a new one.
 */
@JsonIgnoreProperties({"id", "version", "origin", "sentAt", "failing", "failedAt", "failure", "retryAt"})
record ChannelInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,
        @NotNull ChannelType type,
        @Size(max = 2000) @Nullable String url,
        @Nullable String secret,
        @Size(max = 20) List<String> recipients) {

    ChannelInput {
        recipients = Api.tags(recipients);
    }

    void applyTo(ChannelEntity channel) {
        refuseIf(
                !channel.type.isEmpty() && !channel.type.equals(Names.of(type)),
                "type",
                "cannot change; add another channel");
        channel.name = name.strip();
        channel.type = Names.of(type);
        switch (type) {
            case WEBHOOK -> applyWebhook(channel);
            case EMAIL -> applyMail(channel);
        }
    }

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return name;
    }

    private void applyWebhook(ChannelEntity channel) {
        refuseIf(!recipients.isEmpty(), "recipients", "are for e-mail; a webhook takes url");
        refuseIf(url == null && channel.url == null, "url", "is needed for a webhook");
        if (url != null) {
            String given = url.strip();
            channel.url =
                    ProblemException.parse("url", () -> Webhooks.parse(given)).toString();
        }
        if (secret != null) {
            refuseIf(!Signature.isSecret(secret.strip()), "secret", "must be whsec_ and then 24 to 64 bytes in base64");
            channel.secret = secret.strip();
        }
        channel.secret = requireNonNullElseGet(channel.secret, Signature::newSecret);
    }

    private void applyMail(ChannelEntity channel) {
        refuseIf(
                url != null || secret != null,
                url == null ? "secret" : "url",
                "is for a webhook; e-mail takes recipients");
        refuseIf(recipients.isEmpty(), "recipients", "must have at least one address");
        for (int i = 0; i < recipients.size(); i++) {
            refuseIf(
                    !MailServer.ADDRESS.matcher(recipients.get(i)).matches(),
                    "recipients[" + i + "]",
                    "must be a bare address, such as duty@example.org");
        }
        channel.recipients = recipients.toArray(String[]::new);
    }

    private static void refuseIf(boolean wrong, String field, String message) {
        if (wrong) {
            throw ProblemException.invalid(field, message);
        }
    }
}

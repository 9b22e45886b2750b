package io.signfleet.service.alert;

import io.signfleet.service.settings.MailServer;
import io.signfleet.service.settings.MailServer.Tls;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.net.TrustOptions;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends messages by SMTP, each on a connection of its own. */
final class Mailer {
    static final String NOT_SET_UP = "No mail server is set. Start Signfleet with SIGNFLEET_SMTP_URL.";

    private final Vertx vertx;
    private final Dialer dialer;
    private final MailServer server;
    private final @Nullable TrustOptions trust;

    /** @param trust null for the JDK's trust store */
    Mailer(Vertx vertx, Dialer dialer, MailServer server, @Nullable TrustOptions trust) {
        this.vertx = vertx;
        this.dialer = dialer;
        this.server = server;
        this.trust = trust;
    }

    Uni<Receipt> send(List<String> recipients, Message message) {
        var mail = new MailMessage()
                .setFrom(server.from())
                .setTo(recipients)
                .setSubject(Letter.subject(message))
                .setText(Letter.text(message))
                .addHeader("Message-ID", "<" + message.id() + "@" + domain() + ">")
                .addHeader("Auto-Submitted", "auto-generated");
        // The client checks a certificate against what it connects to, so with TLS it has to be given the name.
        return dialer.tryAt(server.host(), address -> sendTo(server.tls() == Tls.NONE ? address : server.host(), mail));
    }

    private Uni<Receipt> sendTo(String host, MailMessage mail) {
        MailClient client = MailClient.create(vertx, newConfig(host));
        return Uni.createFrom()
                .completionStage(client.sendMail(mail).toCompletionStage())
                .map(result -> receipt(mail.getTo(), result.getRecipients()))
                .onTermination()
                .invoke(() -> client.close());
    }

    /**
     * The client checks the name in a certificate only if its configuration does not ask it to, and then writes that wish
     * into the configuration. So each client gets a new one.
     */
    private MailConfig newConfig(String host) {
        var config = new MailConfig(host, server.port())
                .setSsl(server.tls() == Tls.IMPLICIT)
                .setStarttls(server.tls() == Tls.STARTTLS ? StartTLSOptions.REQUIRED : StartTLSOptions.DISABLED)
                .setTrustOptions(trust)
                // Left alone, the client asks DNS for the name of this machine.
                .setOwnHostname(domain())
                .setKeepAlive(false)
                .setAllowRcptErrors(true)
                .setConnectTimeout((int) Dialer.PATIENCE.toMillis())
                .setIdleTimeout((int) Dialer.PATIENCE.toSeconds());
        server.user()
                .ifPresent(user ->
                        config.setLogin(LoginOption.REQUIRED).setUsername(user).setPassword(server.password()));
        return config;
    }

    /** Another try would send it twice to those who have it. */
    private static Receipt receipt(List<String> recipients, List<String> accepted) {
        List<String> refused =
                recipients.stream().filter(each -> !accepted.contains(each)).toList();
        return refused.isEmpty()
                ? Receipt.DELIVERED
                : new Receipt(true, "The mail server refused these recipients: " + String.join(", ", refused));
    }

    private String domain() {
        return server.from().substring(server.from().indexOf('@') + 1);
    }
}

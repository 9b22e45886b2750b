package io.signfleet.service.alert;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.signfleet.service.database.Database;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.Settings;
import io.signfleet.transport.Destinations;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Takes messages to their channels. No transaction is open meanwhile, and no channel waits for another. */
@Singleton
class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);

    private final Database database;
    private final MeterRegistry meters;
    private final Webhooks webhooks;
    private final Optional<Mailer> mailer;

    Courier(Database database, MeterRegistry meters, Settings settings, Vertx vertx, ObjectMapper json, Clock clock) {
        this.database = database;
        this.meters = meters;
        var dialer = new Dialer(vertx, Destinations.SYSTEM);
        webhooks = new Webhooks(vertx, dialer, json, clock);
        mailer = settings.monitoring().mailServer().map(server -> new Mailer(vertx, dialer, server, null));
        // A series that appears only with its first failure would show no increase.
        for (ChannelType type : ChannelType.values()) {
            tries(type, true);
            tries(type, false);
        }
    }

    boolean canMail() {
        return mailer.isPresent();
    }

    /** Completes once the messages that are due have set off. */
    Uni<?> sendDue() {
        return database.transact(tx -> Outbox.claim(tx, canMail())).invoke(claims -> claims.forEach(this::deliver));
    }

    /** One try, which never fails and never takes longer than {@link Dialer#PATIENCE}. */
    Uni<Receipt> send(Addressee channel, Message message) {
        return Uni.createFrom()
                .deferred(() -> switch (channel.type()) {
                    case WEBHOOK ->
                        webhooks.post(
                                URI.create(requireNonNull(channel.url())), requireNonNull(channel.secret()), message);
                    case EMAIL ->
                        mailer.map(present -> present.send(channel.recipients(), message))
                                .orElse(Uni.createFrom().item(Receipt.failed(Mailer.NOT_SET_UP)));
                })
                .onFailure()
                .recoverWithItem(Receipt::failed)
                .invoke(receipt -> tries(channel.type(), receipt.delivered()).increment());
    }

    private void deliver(Outbox.Claim claim) {
        send(claim.channel(), claim.message())
                .invoke(receipt -> log(claim, receipt))
                .call(receipt -> database.transact(tx -> Outbox.settle(tx, claim, receipt)))
                .subscribe()
                .with(
                        settled -> {},
                        failure -> LOG.warnf("A message to %s may be sent again: %s", claim.channel(), failure));
    }

    private static void log(Outbox.Claim claim, Receipt receipt) {
        if (!receipt.delivered() && claim.attempts() >= Outbox.MAX_ATTEMPTS) {
            LOG.errorf("A message to %s is given up. %s", claim.channel(), receipt.problem());
        } else if (receipt.problem() != null && claim.attempts() == 1) {
            LOG.warnf("A message to %s met a problem. %s", claim.channel(), receipt.problem());
        }
    }

    private Counter tries(ChannelType type, boolean delivered) {
        String description = "Tries of this replica at sending a message to a channel";
        return Counter.builder("signfleet.message.tries")
                .description(description)
                .tags("type", Names.of(type), "outcome", delivered ? "delivered" : "failed")
                .register(meters);
    }
}

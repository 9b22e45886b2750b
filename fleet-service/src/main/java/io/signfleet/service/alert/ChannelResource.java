package io.signfleet.service.alert;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/channels")
@Tag(name = "Alerts")
class ChannelResource {
    private static final int MAX_CHANNELS = 20;
    private static final int TESTS_PER_MINUTE = 10;

    private final Database database;
    private final Courier courier;
    private final Clock clock;

    ChannelResource(Database database, Courier courier, Clock clock) {
        this.database = database;
        this.courier = courier;
        this.clock = clock;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listChannels", summary = "List the channels that alerts go to")
    public Uni<Page<Channel>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Channel.class, paging, Channel.SELECT + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "getChannel", summary = "Get a channel, without its secrets")
    public Uni<Channel> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "createChannel",
            summary = "Create a channel, which hears of the alerts that open from now on")
    public Uni<Channel> create(@NotNull @Valid ChannelInput body) {
        var channel = new ChannelEntity();
        body.applyTo(channel);
        if (body.type() == ChannelType.EMAIL && !courier.canMail()) {
            throw new ProblemException(Problem.of(409, Mailer.NOT_SET_UP));
        }
        return database.edit(
                Topic.ALERTS,
                tx -> checkRoom(tx)
                        .chain(() -> tx.save(channel))
                        .chain(() -> tx.update("insert into outbox (channel_id) values (?1)", channel.id))
                        .chain(() -> load(tx, channel.id))
                        .map(created -> created.with(body.secret() == null ? channel.secret : null)));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "updateChannel", summary = "Change a channel, and try its waiting message again")
    public Uni<Channel> update(long id, @BeanParam Precondition loaded, @NotNull @Valid ChannelInput body) {
        return database.edit(
                Topic.ALERTS,
                tx -> tx.find(ChannelEntity.class, id)
                        .call(() -> loaded.check(tx, "channel", id))
                        .invoke(body::applyTo)
                        .chain(tx::save)
                        .chain(() -> Outbox.hurry(tx, id))
                        .chain(() -> load(tx, id)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "deleteChannel", summary = "Delete a channel, and its waiting message")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.ALERTS, tx -> tx.find(ChannelEntity.class, id).chain(tx::remove));
    }

    @POST
    @Path("{id}/test")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "testChannel", summary = "Send a test message, and give the channel with how that went")
    public Uni<Channel> test(long id) {
        return database.edit(
                        Topic.ALERTS,
                        tx -> tx.one(Addressee.class, "channel", "select * from channel where id = ?1", id)
                                .call(() -> checkTestRate(tx, id))
                                .call(channel -> Audit.note(tx, "tested", "channel", id, channel.name())))
                .chain(channel -> courier.send(channel, Message.testAt(clock.instant())))
                .chain(receipt -> database.transact(tx -> Outbox.note(tx, id, receipt)
                        .call(() -> receipt.delivered()
                                ? Outbox.hurry(tx, id)
                                : Uni.createFrom().voidItem())
                        .chain(() -> load(tx, id))));
    }

    private static Uni<?> checkRoom(Transaction tx) {
        return tx.value(Long.class, "select count(*) from channel").invoke(count -> {
            if (count >= MAX_CHANNELS) {
                throw ProblemException.conflict(
                        "name", "would make more than " + MAX_CHANNELS + " channels; delete some first");
            }
        });
    }

    /** The audit log is the count that all replicas share. */
    private static Uni<?> checkTestRate(Transaction tx, long id) {
        return tx.value(Long.class, """
                        select count(*) from audit_entry
                        where kind = 'channel' and subject_id = ?1 and action = 'tested' and at > now() - interval '1min'
                        """, String.valueOf(id)).invoke(count -> {
            if (count >= TESTS_PER_MINUTE) {
                throw new ProblemException(Problem.of(
                        429, "A channel takes " + TESTS_PER_MINUTE + " tests a minute. Wait before the next."));
            }
        });
    }

    private static Uni<Channel> load(Transaction tx, long id) {
        return tx.one(Channel.class, "channel", Channel.SELECT + "where id = ?1", id);
    }
}

package io.signfleet.service.alert;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.transport.Backoff;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** Each channel's next message, from when it is composed until it has been accepted. */
final class Outbox {
    /** A message that this replica is to send. */
    record Claim(Addressee channel, Message message, int attempts) {}

    /** The times of the oldest and the newest news for a channel that has no message on its way. */
    private record Untold(long channelId, Instant first, Instant last, Instant restedAt) {}

    /** About a day's. A message that is always refused must not hold up its channel for ever. */
    static final int MAX_ATTEMPTS = 130;

    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(5), Duration.ofMinutes(15));

    /** After this a message is sent again, as the replica that claimed it must have died. */
    private static final Duration LEASE = Dialer.PATIENCE.multipliedBy(2);

    private static final String UNTOLD = """
            select channel_id, first, last, rested_at
            from outbox o, lateral (
                select min(at) as first, max(at) as last from (
                    select opened_at as at from alert where opened_at > o.told_until
                    union all
                    select closed_at from alert where closed_at > o.told_until and opened_at > o.since) news) span
            where message is null and first is not null
            """;

    /** For the column {@code opened_at} or {@code closed_at}. */
    private static final String NEWS = """
            with news as (
                select a.* from (%s) a join outbox o on o.channel_id = ?1
                where a.%2$s > o.told_until and a.opened_at > o.since)
            select (select coalesce(json_agg(listed), '[]') from (select * from news order by %2$s, id limit %3$d) listed) as items,
                (select count(*) from news) as total,
                (select coalesce(json_object_agg(kind, n), '{}') from (select kind, count(*) as n from news group by 1) k) as kinds
            """;

    /** A replica without a mail server leaves mail to the others. If none takes it, its try puts the cause on record. */
    private static final String CLAIM = """
            update outbox o set attempts = attempts + 1, not_before = now() + ?2 * interval '1s'
            from channel c
            where c.id = o.channel_id and o.channel_id in (
                select channel_id from outbox join channel on id = channel_id
                where not_before <= now() - case when type = 'email' and not ?1 then interval '1min' else '0' end
                for update of outbox skip locked)
            returning to_json(c) as channel, o.message, o.attempts
            """;

    private Outbox() {}

    /** Gives each channel whose news is due one message with all of it. */
    static Uni<Void> compose(Transaction tx, Instant now, Pace pace) {
        return tx.rows(Untold.class, UNTOLD)
                .map(channels -> channels.stream()
                        .filter(news -> !now.isBefore(pace.messageDueAt(news.first, news.last, news.restedAt)))
                        .toList())
                .chain(due -> tx.each(due, news -> compose(tx, news, now)));
    }

    static Uni<List<Claim>> claim(Transaction tx, boolean canMail) {
        return tx.rows(Claim.class, CLAIM, canMail, LEASE.toSeconds());
    }

    /** Ends a try. It names the message, as another replica may have delivered that meanwhile. */
    static Uni<?> settle(Transaction tx, Claim claim, Receipt receipt) {
        String ours = " where channel_id = ?1 and message ->> 'id' = ?2";
        long channelId = claim.channel.id();
        Supplier<Uni<?>> settled = () -> receipt.delivered() || claim.attempts >= MAX_ATTEMPTS
                ? tx.update("update outbox set message = null, not_before = null" + ours, channelId, claim.message.id())
                : tx.update(
                        "update outbox set not_before = now() + ?3 * interval '1ms'" + ours,
                        channelId,
                        claim.message.id(),
                        BACKOFF.after(claim.attempts).toMillis());
        return note(tx, channelId, receipt).chain(settled);
    }

    /** Puts a try on the channel's record. It locks the channel before its outbox, as a deletion does. */
    static Uni<?> note(Transaction tx, long channelId, Receipt receipt) {
        return tx.update("""
                        update outbox set sent_at = case when ?2 then now() else sent_at end,
                            failed_at = case when ?3 <> '' then now() else failed_at end,
                            failure = coalesce(nullif(?3, ''), failure)
                        where channel_id = (select id from channel where id = ?1 for key share)
                        """, channelId, receipt.delivered(), requireNonNullElse(receipt.problem(), ""))
                .call(() -> tx.announce(Topic.ALERTS));
    }

    /** Ends the back-off of a message whose last try has failed, as its channel has been mended. */
    static Uni<?> hurry(Transaction tx, long channelId) {
        return tx.update(
                "update outbox set not_before = now() where channel_id = ?1 and message is not null and failed_at > told_until",
                channelId);
    }

    private static Uni<?> compose(Transaction tx, Untold news, Instant now) {
        return alerts(tx, news.channelId, "opened_at")
                .chain(opened -> alerts(tx, news.channelId, "closed_at").map(closed -> Message.of(opened, closed, now)))
                .chain(message -> tx.update(
                        """
                        update outbox set message = cast(cast(?2 as text) as jsonb), attempts = 0,
                            told_until = now(), not_before = now(), rested_at = ?3
                        where channel_id = ?1
                        """, news.channelId, Json.write(message), Pace.restedAfterMessage(news.restedAt, now)));
    }

    private static Uni<Message.Alerts> alerts(Transaction tx, long channelId, String column) {
        return tx.rows(Message.Alerts.class, NEWS.formatted(Alert.SELECT, column, Message.Alerts.MAX_LISTED), channelId)
                .map(rows -> rows.get(0));
    }
}

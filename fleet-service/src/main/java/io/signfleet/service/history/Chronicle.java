package io.signfleet.service.history;

import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;

/** Keeps the play table in step with what is known of the screens. */
public final class Chronicle {
    /**
     * While new content is on its way the old stays on record, as the card still holds it. A doubt reaches back to the
     * card's last answer. Of a stretch with no length, nothing is kept.
     */
    public static final String RECORD = """
            with judged as (
                select st.screen_id, st.shown, st.campaign_ids, st.doubted_since, c.emergency_id,
                    open.id as open_id, open.since as open_since,
                    coalesce(open.doubt, open.state) as open_verdict, open.campaign_ids as open_ids, open.content as open_content,
                    case when not st.watched then 'not-watched'
                         when st.connection = 'offline' then 'offline'
                         when st.panel_on is false then 'off'
                         when c.status = 'done' and c.content is not distinct from st.shown then
                             case when c.emergency_id is not null then 'emergency'
                                  when c.content is null then 'blank'
                                  when cardinality(st.campaign_ids) = 0 then 'fallback'
                                  else 'campaign' end
                         when open.state in ('emergency', 'blank', 'fallback', 'campaign')
                             and open.content is not distinct from st.shown and (st.shown is not null or c.status <> 'failed')
                             then null
                         else 'unconfirmed' end as verdict
                from screen_state st
                    left join task c on c.screen_id = st.screen_id and c.is_current and c.type = 'content'
                    left join play open on open.screen_id = st.screen_id and open.until is null
                where st.screen_id = any(?1)),
            changed as (
                select *, greatest(open_since, case when doubtful and verdict <> open_verdict then coalesce(doubted_since, moment) else moment end) as at
                from judged,
                    lateral (select verdict in ('not-watched', 'offline', 'unconfirmed') as doubtful) kind,
                    lateral (select case when not doubtful and verdict <> 'off' then shown end as content) held,
                    (select cast(?2 as timestamptz) as moment) present
                where verdict is not null
                    and (verdict, campaign_ids, content) is distinct from (open_verdict, open_ids, open_content)),
            emptied as (delete from play where id in (select open_id from changed where at = open_since)),
            closed as (update play set until = at from changed where id = open_id and at > open_since)
            insert into play (screen_id, screen_name, since, state, doubt, content, campaign_ids, campaign_names, emergency)
            select screen_id, screen.name, at, case when doubtful then 'unknown' else verdict end, case when doubtful then verdict end,
                content, campaign_ids, array(select name from campaign where id = any(campaign_ids) order by id),
                (select text from emergency where id = emergency_id and verdict = 'emergency')
            from changed join screen on screen.id = screen_id
            """;

    private Chronicle() {}

    /** Begins a new stretch for each of these screens whose standing has changed. */
    public static Uni<Void> record(Transaction tx, Collection<Long> screenIds, Instant now) {
        return screenIds.isEmpty()
                ? Uni.createFrom().voidItem()
                : tx.update(RECORD, screenIds, now).replaceWithVoid();
    }

    /** Ends the record of a screen that is being deleted. */
    public static Uni<?> close(Transaction tx, long screenId) {
        return tx.update(
                "update play set until = greatest(since, now()) where screen_id = ?1 and until is null", screenId);
    }
}

package io.signfleet.service.discovery;

import io.signfleet.content.Colors;
import io.signfleet.drivers.Sighting;
import io.signfleet.drivers.search.Found;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.TaskStatus;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Keeps the list of found cards, and takes a screen to where its card has turned up. */
public final class Sightings {
    /** The oldest go first. */
    private static final int MAX_CARDS = 20_000;

    private record Row(
            String link,
            int address,
            String model,
            @Nullable String identity,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Colors colors,
            @Nullable String firmware) {

        static Row of(Found found) {
            Sighting card = found.sighting();
            return new Row(
                    found.link().toString(),
                    card.address(),
                    card.model(),
                    card.identity().orElse(null),
                    card.width().isPresent() ? card.width().getAsInt() : null,
                    card.height().isPresent() ? card.height().getAsInt() : null,
                    card.colors().orElse(null),
                    card.firmware().orElse(null));
        }
    }

    private record Move(long screenId, long foundId, String link, int address) {}

    private Sightings() {}

    /** A card that is seen in a new place is no longer listed in an old one. Two at once are two cards with one barcode. */
    public static Uni<Void> record(Transaction tx, Collection<Found> found) {
        String rows = Json.write(found.stream().map(Row::of).toList());
        String seen = "json_populate_recordset(cast(null as found_card), cast(cast(?1 as text) as json))";
        return tx.update("""
                        delete from found_card f using %s n
                        where f.identity = n.identity and (f.link, f.address) <> (n.link, n.address)
                            and f.seen_at < now() - interval '10 minutes'
                        """.formatted(seen), rows)
                .chain(() -> tx.update("""
                        insert into found_card (link, address, model, identity, width, height, colors, firmware)
                        select distinct on (link, address) link, address, model, identity, width, height, colors, firmware from %s
                        on conflict (link, address) do update set (model, identity, width, height, colors, firmware, seen_at)
                            = (excluded.model, excluded.identity, excluded.width, excluded.height, excluded.colors,
                               excluded.firmware, excluded.seen_at)
                        """.formatted(seen), rows))
                .chain(() -> tx.update(
                        "delete from found_card where id in (select id from found_card order by seen_at desc offset ?1)",
                        MAX_CARDS))
                .chain(() -> tx.announce(Topic.FOUND));
    }

    /** Moves one screen, if any has to move. A screen that has its new link takes its old one, as when two swap addresses. */
    public static Uni<Void> moveScreen(Transaction tx) {
        return tx.rows(Move.class, "select * from moved_screen limit 1")
                .chain(moves -> moves.isEmpty() ? Uni.createFrom().voidItem() : apply(tx, moves.get(0)));
    }

    private static Uni<Void> apply(Transaction tx, Move move) {
        return tx.values(Long.class, """
                        update screen s set
                            link = case when s.id = ?1 then ?2 else moving.link end,
                            address = case when s.id = ?1 then ?3 else moving.address end
                        from screen moving
                        where moving.id = ?1 and (s.id = ?1 or (endpoint(s.link) = endpoint(?2) and s.address = ?3))
                        returning s.id
                        """, move.screenId, move.link, move.address)
                .call(moved -> Jobs.repeatAll(tx, moved, EnumSet.allOf(TaskStatus.class), Cause.RESTORE))
                .call(() -> tx.update("delete from found_card where id = ?1", move.foundId))
                .chain(() -> tx.announce(Topic.FOUND));
    }
}

package io.signfleet.service.screen;

import io.signfleet.service.caller.Caller;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/**
 * What it takes to keep a copy of the list of screens up to date.
 *
 * @param items each that has changed, and perhaps some that have not
 * @param total of all screens. A copy that has more has some that were deleted, and must be loaded anew.
 * @param cursor for the next request
 */
record ScreenChanges(List<Screen> items, long total, long cursor) {
    /** Transaction ids wrap round, so that ages can be compared only this far back. */
    private static final long OLDEST = 1L << 30;

    private record Present(long cursor, long total) {}

    /**
     * The cursor is the oldest transaction that may not have committed yet, and each row knows the one that wrote it. So
     * nothing is missed whatever order they commit in, and no write is spent on keeping track.
     */
    static Uni<ScreenChanges> load(Transaction tx, Optional<Long> after) {
        String reached = tx.caller().reaches("s.id");
        return tx.rows(Present.class, """
                        select cast(cast(pg_snapshot_xmin(pg_current_snapshot()) as text) as bigint) as cursor, count(*) as total
                        from screen s where\s""" + reached)
                .map(rows -> rows.get(0))
                .chain(now -> after.filter(cursor -> cursor <= now.cursor && cursor > now.cursor - OLDEST)
                        .map(cursor -> tx.rows(
                                FlatScreen.class,
                                FlatScreen.SELECT + "where " + reached + " and " + changedSince(tx.caller()),
                                String.valueOf(cursor)))
                        .orElseGet(() -> tx.rows(FlatScreen.class, FlatScreen.SELECT + "where " + reached))
                        .map(rows -> new ScreenChanges(
                                rows.stream().map(FlatScreen::nested).toList(), now.total, now.cursor)));
    }

    /** To a caller who is limited, a change to a group or to the limit can bring screens that have not changed themselves. */
    private static String changedSince(Caller caller) {
        String limit = ", (select min(age(xmin)) from screen_group), (select min(age(xmin)) from account)";
        return "least(age(s.xmin), age(st.xmin), age(c.xmin), age(b.xmin), age(p.xmin)%s) <= age(cast(cast(cast(?1 as text) as xid8) as xid))"
                .formatted(caller.isLimited() ? limit : "");
    }
}

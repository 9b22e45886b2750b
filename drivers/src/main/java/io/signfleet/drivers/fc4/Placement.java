package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.drivers.CardException;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which parts of a playlist go to flash, and which to RAM.
 *
 * @param tidy whether pictures that it does not need are deleted
 * @param wantsFlash whether the allowance kept something out of flash
 */
record Placement(Playlist playlist, Pictures pictures, boolean tidy, boolean wantsFlash) {
    /**
     * It only reads from the card, so that what shows already is not disturbed.
     *
     * @param ideal with all in flash that can be
     */
    static Uni<Placement> choose(Session session, Playlist ideal, Wear.Stay stay, int allowance, ZonedDateTime now) {
        return Pictures.survey(session, ideal.pictures()).chain(pictures -> {
            var best = new Placement(ideal, pictures, true, false);
            return switch (stay) {
                case LONG -> best.within(session, allowance, now);
                case RECURRING -> best.withPicturesOnly(session, allowance, now);
                case PASSING -> Uni.createFrom().item(best.withoutWrites(Set.of(), false, now));
            };
        });
    }

    /** @param before what the card is known to show of the same programs, which goes on undisturbed */
    Uni<Showing> deliver(Session session, Optional<Showing> before, int allowance, Clock clock) {
        int turn = before.map(Showing::turn).orElse(0) % playlist.turns().size();
        Showing first = Showing.of(playlist, pictures, turn, ZonedDateTime.now(clock));
        List<Pane> up = before.map(Showing::panes).orElse(List.of());
        var delivery = new Delivery(session, first.slots(), false);
        return delivery.prune()
                .invoke(() -> {
                    // The card may have lost something since it was read.
                    if (delivery.flashWrites() + pictures.missing().size() > allowance) {
                        throw CardException.overBudget();
                    }
                })
                .call(() -> tidy
                        ? pictures.deleteUnwanted(session)
                        : Uni.createFrom().voidItem())
                .chain(() -> pictures.storeMissing(session))
                .chain(delivery::fill)
                .chain(() -> first.draw(session, up))
                .map(done -> first.deliveredAt(clock.instant()));
    }

    private Uni<Placement> within(Session session, int allowance, ZonedDateTime now) {
        List<Pane> inFlash = Showing.of(playlist, pictures, 0, now).panes().stream()
                .filter(pane -> pane.slot().permanent())
                .toList();
        int missing = pictures.missing().size();
        if (missing
                        + inFlash.stream()
                                .mapToInt(pane -> 1 + pane.slot().contents().size())
                                .sum()
                <= allowance) {
            return Uni.createFrom().item(this);
        }
        return Session.each(inFlash.size(), i -> inFlash.get(i).slot().imprint().lacking(session))
                .map(lacking -> {
                    if (missing + lacking.stream().mapToInt(Integer::intValue).sum() <= allowance) {
                        return this;
                    }
                    Set<Box> right = IntStream.range(0, inFlash.size())
                            .filter(i -> lacking.get(i) == 0)
                            .mapToObj(i -> inFlash.get(i).part().box())
                            .collect(Collectors.toSet());
                    return withoutWrites(right, true, now);
                });
    }

    private Uni<Placement> withPicturesOnly(Session session, int allowance, ZonedDateTime now) {
        boolean allowed = pictures.missing().size() <= allowance;
        return pictures.haveRoom(session)
                .map(room -> room && allowed
                        ? new Placement(playlist.inFlashOnly(Set.of()), pictures, false, false)
                        : withoutWrites(Set.of(), room, now));
    }

    /** Pictures that the card lacks are drawn. The zones in these boxes are in flash already, and stay there. */
    private Placement withoutWrites(Set<Box> right, boolean wanting, ZonedDateTime now) {
        Playlist drawn = playlist.storing(pictures::has, now).inFlashOnly(right);
        return new Placement(drawn, pictures.only(drawn.pictures()), false, wanting);
    }
}

package io.signfleet.drivers.fc4;

import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.AddressCommands.Uid;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.Request;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Puts content on one card, and knows what is there. */
final class Keeper {
    private final Panel panel;
    private final Clock clock;
    private final Wear wear = new Wear();
    private volatile Memory memory = Memory.NONE;
    private volatile Optional<Display> display = Optional.empty();

    /** As last read, which saves an emergency from asking. */
    private volatile Optional<CardFonts> fonts = Optional.empty();

    /** False after a refresh that broke off, or maintenance, when the screen may differ from {@link #display}. */
    private volatile boolean ramKnown;

    Keeper(Panel panel, Clock clock) {
        this.panel = panel;
        this.clock = clock;
    }

    Uni<Coverage> show(Session session, Lineup lineup) {
        if (lineup.programs().isEmpty() && memory.state() == Memory.State.UNTOUCHED) {
            return (memory.isCovered() ? lift(session) : Uni.createFrom().voidItem()).replaceWith(Coverage.PLAIN);
        }
        // Their order means nothing, and must not cost a write.
        List<Program> sorted = lineup.programs().stream()
                .distinct()
                .sorted(Comparator.comparing(Program::toString))
                .toList();
        return session.call(new ReadUid())
                .call(() -> session.call(new ReadSize()).invoke(size -> requireRoom(size, sorted)))
                .chain(card -> readFonts(session)
                        .map(found -> Playlist.of(
                                sorted, lineup.values(), new Composer(panel, found, picture -> true), now()))
                        .chain(ideal -> deliver(session, card, ideal, lineup.flashAllowance())));
    }

    Uni<Void> takeOver(Session session, TextZone text, Optional<Instant> until) {
        Function<CardFonts, Uni<Display>> putUp = found -> {
            var order = new EmergencyOrder(text, until, panel, found);
            // A text that cannot be shown fails here, with the card as it was.
            order.part(found, now());
            memory = memory.with(Memory.Cover.UNSURE);
            display = Optional.empty();
            return Emergency.putUp(session, order, clock);
        };
        Supplier<Uni<Display>> asking = () -> readFonts(session).chain(putUp::apply);
        return fonts.map(known ->
                        putUp.apply(known).onFailure(Refusals::isPermanent).recoverWithUni(asking::get))
                .orElseGet(asking)
                .invoke(up -> {
                    confirm(up);
                    memory = memory.with(Memory.Cover.UP);
                })
                .replaceWithVoid();
    }

    Optional<Instant> dueAt() {
        return display.flatMap(
                shown -> ramKnown || !shown.isLive() ? shown.dueAt(clock.instant()) : Optional.of(Instant.EPOCH));
    }

    Uni<Void> refresh(Session session) {
        boolean known = ramKnown;
        ramKnown = false;
        return display.map(shown -> shown.refresh(session, known, clock)
                        .invoke(this::confirm)
                        .replaceWithVoid())
                .orElse(Uni.createFrom().voidItem());
    }

    /** Runs maintenance, which may change anything on the card. */
    <T> Uni<T> disturb(Session session, Action action, Supplier<Uni<T>> work) {
        doubtRam();
        fonts = Optional.empty();
        if (action instanceof Action.Clear) {
            display = Optional.empty();
        }
        return work.get()
                .call(() -> display.filter(shown -> action instanceof Action.Identify)
                        .map(shown -> shown.draw(session))
                        .orElse(Uni.createFrom().voidItem()));
    }

    void doubtRam() {
        ramKnown = false;
    }

    Uni<Boolean> isIntact(Session session, String uid, Watch watch) {
        Memory known = memory;
        Optional<List<Imprint>> shown = display.map(Display::imprints);
        if (known.isCovered()) {
            return shown.map(zones -> watch.isIntact(session, zones))
                    .orElse(Uni.createFrom().item(false));
        } else if (known.state() != Memory.State.SETTLED) {
            return Uni.createFrom().item(known.state() == Memory.State.UNTOUCHED);
        }
        int offset = now().getOffset().getTotalSeconds();
        if (!known.uid().equals(uid) || known.offset().orElse(offset) != offset || (known.live() && shown.isEmpty())) {
            return Uni.createFrom().item(false);
        }
        return watch.isIntact(session, shown.orElse(known.imprints()));
    }

    Memory memory() {
        return memory;
    }

    void restore(Memory restored) {
        memory = restored;
        display = Optional.empty();
    }

    private Uni<Coverage> deliver(Session session, Uid card, Playlist ideal, int allowance) {
        long digest = Imprint.digest(ideal.programs());
        boolean same = digest == memory.programs();
        Wear.Stay stay = same ? memory.stay() : wear.judge(digest, clock.instant());
        Optional<Showing> before = display.filter(shown -> same && ramKnown && shown instanceof Showing)
                .map(Showing.class::cast);
        boolean covered = memory.isCovered();
        memory = memory.unsettled(digest, stay);
        display = Optional.empty();
        return Placement.choose(session, ideal, stay, allowance, now())
                // An emergency's points may lie over zones that stay.
                .call(() -> session.callEach(covered ? List.of(new ClearScreen()) : List.<Request<?>>of()))
                .chain(placement -> placement
                        .deliver(session, before, allowance, clock)
                        .call(() -> session.call(new ReadUid())
                                .invoke(after -> Refusals.confirm(after.equals(card), "the program")))
                        .invoke(shown -> {
                            confirm(shown);
                            memory = Memory.settled(card.uid(), stay, shown, now());
                        })
                        .replaceWith(new Coverage(Optional.empty(), placement.wantsFlash())));
    }

    private Uni<Void> lift(Session session) {
        memory = memory.with(Memory.Cover.UNSURE);
        display = Optional.empty();
        return Emergency.lift(session).invoke(() -> memory = Memory.NONE);
    }

    private void confirm(Display shown) {
        display = Optional.of(shown);
        ramKnown = true;
    }

    private Uni<CardFonts> readFonts(Session session) {
        return CardFonts.on(session).invoke(found -> fonts = Optional.of(found));
    }

    private void requireRoom(ScreenSize size, List<Program> programs) {
        if (!programs.isEmpty() && (size.width() < panel.width() || size.height() < panel.height())) {
            throw Refusals.permanent(
                    "is set to %d by %d pixels, and the screen to %d by %d. Correct the screen, or the card's panel settings."
                            .formatted(size.width(), size.height(), panel.width(), panel.height()));
        }
    }

    private ZonedDateTime now() {
        return ZonedDateTime.now(clock);
    }
}

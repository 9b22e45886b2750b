package io.signfleet.drivers.fc4;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.AddressCommands.Uid;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.SystemCommands.ReadClock;
import io.signfleet.protocol.fc4.ZoneCommands.CountZones;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

final class Fc4Card implements Card {
    private final Link link;
    private final int gid;
    private final Panel panel;
    private final Clock clock;
    private final Gate gate = new Gate();
    private final Wear wear = new Wear();
    private final AtomicInteger probes = new AtomicInteger();

    /** Counts each start and each end of a change, so it is odd during one. */
    private final AtomicInteger changes = new AtomicInteger();

    private volatile Memory memory = Memory.NONE;
    private volatile Optional<Showing> showing = Optional.empty();

    /** False after a refresh that broke off, or maintenance, when the screen may differ from {@link #showing}. */
    private volatile boolean ramKnown;

    /** Whether the next probe reads everything back, rather than a sample. */
    private volatile boolean suspect;

    Fc4Card(Link link, int gid, Panel panel, Clock clock) {
        this.link = link;
        this.gid = gid;
        this.panel = panel;
        this.clock = clock;
    }

    @Override
    public Uni<Reading> probe(Priority priority) {
        Session session = session(priority);
        var question = new ReadUid();
        return session.ask(question)
                .chain(reply -> reply.error() == CardError.IGNORED
                        ? Uni.createFrom()
                                .item(new Reading(
                                        Optional.empty(), Optional.of(false), OptionalInt.empty(), true, isSettled()))
                        : read(session, Session.granted(question, reply).uid()));
    }

    @Override
    public Uni<Void> show(List<Program> programs, Priority priority) {
        Session session = session(priority);
        return changing(() -> {
            if (programs.isEmpty() && memory.equals(Memory.NONE)) {
                return Uni.createFrom().voidItem();
            }
            // Their order means nothing, and must not cost a write.
            List<Program> sorted = programs.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Program::toString))
                    .toList();
            return session.call(new ReadUid())
                    .call(() -> session.call(new ReadSize()).invoke(size -> requireRoom(size, sorted)))
                    .chain(card -> CardFonts.on(session).chain(fonts -> deliver(session, card, fonts, sorted)));
        });
    }

    @Override
    public Optional<Instant> refreshAt() {
        return showing.flatMap(Showing::refreshAt);
    }

    @Override
    public Uni<Void> refresh(Priority priority) {
        return changing(() -> showing.map(before -> refresh(session(priority), before))
                .orElse(Uni.createFrom().voidItem()));
    }

    @Override
    public Uni<Void> setBrightness(int percent, Priority priority) {
        int level = Fc4Model.BRIGHTNESS.toLevel(percent);
        Session session = session(priority);
        return session.call(new SetBrightness(level))
                .chain(() -> session.call(new ReadBrightness()))
                .invoke(read -> Refusals.confirm(read.level() == level, "the brightness"))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> setClock(Priority priority) {
        return Maintenance.setClock(session(priority), clock);
    }

    @Override
    public Uni<Optional<Record>> perform(Action action, Priority priority, IntConsumer progress) {
        Session session = session(priority);
        return changing(() -> {
            Maintenance.Task task = Maintenance.prepare(action, panel);
            ramKnown = false;
            if (action instanceof Action.Clear && !memory.equals(Memory.NONE)) {
                showing = Optional.empty();
            }
            Uni<Optional<Record>> work = task.run(new Maintenance.Job(session, clock, progress))
                    .onTermination()
                    .invoke(() -> suspect = true);
            return action instanceof Action.Identify
                    ? work.call(() -> showing.map(shown -> shown.draw(session))
                            .orElse(Uni.createFrom().voidItem()))
                    : work;
        });
    }

    @Override
    public boolean isSettled() {
        return memory.state() != Memory.State.UNSETTLED;
    }

    @Override
    public String memory() {
        return memory.encode();
    }

    @Override
    public void restore(String text, boolean outdated) {
        Memory restored = Memory.decode(text);
        memory = outdated ? Memory.unsettled(restored.programs(), restored.sparing()) : restored;
        showing = Optional.empty();
    }

    private Session session(Priority priority) {
        return new Session(link, gid, priority, true, gate);
    }

    private <T> Uni<T> changing(Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .item(changes::incrementAndGet)
                .chain(work::get)
                .onTermination()
                .invoke(changes::incrementAndGet)
                .onFailure(ContentException.class)
                .transform(failure -> Refusals.permanent("cannot take that: " + failure.getMessage() + "."));
    }

    private void requireRoom(ScreenSize size, List<Program> programs) {
        if (!programs.isEmpty() && (size.width() < panel.width() || size.height() < panel.height())) {
            throw Refusals.permanent(
                    "is set to %d by %d pixels, and the screen to %d by %d. Correct the screen, or the card's panel settings."
                            .formatted(size.width(), size.height(), panel.width(), panel.height()));
        }
    }

    private Uni<Void> deliver(Session session, Uid card, CardFonts fonts, List<Program> programs) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        long digest = Imprint.digest(programs);
        boolean sparing = digest == memory.programs()
                ? memory.sparing()
                : !programs.isEmpty() && (wear.isTooMuch(now.toInstant()) || session.priority() == Priority.EMERGENCY);
        Playlist playlist = Playlist.of(programs, new Composer(panel, fonts, sparing), now);
        memory = Memory.unsettled(digest, sparing);
        showing = Optional.empty();
        return Pictures.survey(session, playlist.pictures())
                .map(pictures -> Showing.of(playlist, pictures, 0, ZonedDateTime.now(clock)))
                .call(first -> first.deliver(session))
                .call(() -> session.call(new ReadUid())
                        .invoke(after -> Refusals.confirm(after.equals(card), "the program")))
                .invoke(first -> {
                    OptionalInt offset = playlist.hasTimer()
                            ? OptionalInt.of(now.getOffset().getTotalSeconds())
                            : OptionalInt.empty();
                    showing = Optional.of(first.begunAt(clock.instant()));
                    ramKnown = true;
                    suspect = false;
                    memory = programs.isEmpty()
                            ? Memory.NONE
                            : new Memory(
                                    Memory.State.SETTLED,
                                    card.uid(),
                                    digest,
                                    sparing,
                                    playlist.isLive(),
                                    offset,
                                    playlist.isLive() ? List.of() : first.imprints());
                })
                .replaceWithVoid();
    }

    private Uni<Void> refresh(Session session, Showing before) {
        Showing next = before.at(ZonedDateTime.now(clock));
        boolean sameTurn = next.turn() == before.turn();
        Uni<Void> work = ramKnown && sameTurn
                ? next.tickFrom(before, session)
                        .onFailure(failure -> !Asking.isSilence(failure))
                        .recoverWithUni(() -> next.deliverToRam(session))
                : next.deliverToRam(session);
        ramKnown = false;
        return work.invoke(() -> {
            showing = Optional.of(sameTurn ? next : next.begunAt(clock.instant()));
            ramKnown = true;
        });
    }

    private Uni<Reading> read(Session session, String uid) {
        return session.call(new ReadBrightness())
                .chain(brightness -> session.call(new ReadClock())
                        .map(read -> read.time()
                                .filter(time -> Clocks.agree(time, ChronoUnit.SECONDS, clock))
                                .isPresent())
                        .chain(clockRight -> isIntact(session, uid)
                                .map(intact -> new Reading(
                                        Optional.of(uid),
                                        Optional.of(true),
                                        OptionalInt.of(Fc4Model.BRIGHTNESS.toPercent(brightness.level())),
                                        clockRight,
                                        intact))));
    }

    private Uni<Boolean> isIntact(Session session, String uid) {
        int before = changes.get();
        Memory known = memory;
        Optional<Showing> shown = showing;
        if (known.state() != Memory.State.SETTLED) {
            return Uni.createFrom().item(known.state() == Memory.State.UNTOUCHED);
        }
        int offset = ZonedDateTime.now(clock).getOffset().getTotalSeconds();
        if (!known.uid().equals(uid) || known.offset().orElse(offset) != offset || (known.live() && shown.isEmpty())) {
            return Uni.createFrom().item(false);
        }
        // What is read during a change of our own says nothing.
        return holds(session, shown.map(Showing::imprints).orElse(known.imprints()))
                .map(same -> same || before % 2 != 0 || changes.get() != before);
    }

    /** Reads one zone and one of its programs back, a different one each time, so that a probe stays short. */
    private Uni<Boolean> holds(Session session, List<Imprint> zones) {
        int round = probes.getAndIncrement() & Integer.MAX_VALUE;
        boolean all = suspect;
        Uni<Boolean> same = session.call(new CountZones()).map(found -> found.count() == zones.size());
        for (int i = 0; i < zones.size(); i++) {
            Imprint zone = zones.get(i);
            if (all || i == round % zones.size()) {
                List<Integer> sample = zone.numbers().stream()
                        .filter(number -> all
                                || number
                                        == round
                                                / zones.size()
                                                % zone.programs().size())
                        .toList();
                same = Imprint.and(same, () -> zone.isOn(session, sample));
            }
        }
        return same.invoke(intact -> suspect = !intact);
    }
}

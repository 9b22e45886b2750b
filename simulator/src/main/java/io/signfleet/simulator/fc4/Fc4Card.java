package io.signfleet.simulator.fc4;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.AddressCommands.PingUid;
import io.signfleet.protocol.fc4.AddressCommands.Search;
import io.signfleet.protocol.fc4.AddressCommands.SetGidByUid;
import io.signfleet.protocol.fc4.AddressCommands.SetSearchable;
import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.SystemCommands.ClockReading;
import io.signfleet.protocol.fc4.SystemCommands.CodePage;
import io.signfleet.protocol.fc4.SystemCommands.Language;
import io.signfleet.protocol.fc4.SystemCommands.ReadClock;
import io.signfleet.protocol.fc4.SystemCommands.ReadLanguage;
import io.signfleet.protocol.fc4.SystemCommands.ReadSilentMode;
import io.signfleet.protocol.fc4.SystemCommands.ResetEverything;
import io.signfleet.protocol.fc4.SystemCommands.ResetSettings;
import io.signfleet.protocol.fc4.SystemCommands.Restart;
import io.signfleet.protocol.fc4.SystemCommands.SetClock;
import io.signfleet.protocol.fc4.SystemCommands.SetSilentMode;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.SimulatedCard;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A simulated FC4 card. What is public beyond {@link SimulatedCard} is for tests. */
public final class Fc4Card implements SimulatedCard {
    private static final int MAX_REQUESTS = 256;
    private static final Set<Class<?>> ANSWERED_WHEN_SILENT = Set.of(
            Ping.class,
            PingUid.class,
            Search.class,
            SetSearchable.class,
            ReadSilentMode.class,
            SetSilentMode.class,
            WriteBatch.class);

    private final Panel panel;
    private final String uid;
    private final Handlers handlers = new Handlers();
    private final Extras extras = new Extras();
    private final Deque<Object> requests = new ArrayDeque<>();
    private final CardClock clock;
    private final Settings settings;
    private final Storage storage;
    private final Canvas canvas;
    private final Areas areas;
    private final Events events;
    private boolean powered = true;
    private boolean standby;
    private boolean quietInStandby;
    private boolean starting;

    Fc4Card(Panel panel, int gid, long serial, InstantSource time) {
        this.panel = panel;
        uid = "4A00%012X".formatted(serial);
        clock = new CardClock(time);
        settings = new Settings(panel);
        storage = new Storage(time);
        canvas = new Canvas(panel, settings);
        var typesetter = new Typesetter(storage, settings);
        areas = new Areas(handlers, typesetter, canvas, clock);
        events = new Events(handlers, storage, settings, clock, this::carryOut);
        settings.gid.keep(gid);
        settings.serveLinks(handlers, uid);
        settings.servePanel(handlers);
        settings.serveDrawing(handlers, storage);
        storage.serve(handlers);
        canvas.serve(handlers, typesetter);
        areas.serve();
        events.serve();
        extras.serve(handlers);
        serveSystem();
    }

    public String uid() {
        return uid;
    }

    public synchronized int gid() {
        return settings.gid.get();
    }

    public synchronized boolean isSearchable() {
        return settings.searchable.get();
    }

    /** The output pins that are high, counted from 0. */
    public synchronized Set<Integer> highPins() {
        catchUp();
        return extras.highPins();
    }

    /** In percent. */
    public synchronized int volume() {
        return extras.volume();
    }

    /** The last image that was installed; empty if none was. */
    public synchronized Bytes firmware() {
        return storage.firmware();
    }

    /** From now on, what it ignores while it is switched off gets no reply, rather than error 30. */
    public synchronized void keepQuietInStandby() {
        quietInStandby = true;
    }

    /** Carries out a request as other software might, unseen by {@link #requests}. */
    public synchronized Reply ask(Request<?> request) {
        catchUp();
        return carryOut(request);
    }

    @Override
    public synchronized Pixels panel() {
        if (!isOn()) {
            return new Pixels(panel);
        }
        Pixels pixels = canvas.copy();
        areas.paint(canvas.plotOn(pixels));
        return pixels;
    }

    @Override
    public synchronized List<String> texts() {
        return showing()
                .map(animation -> animation.sheet().text())
                .filter(text -> !text.isBlank())
                .toList();
    }

    @Override
    public synchronized boolean cutsText() {
        return showing().anyMatch(Animation::cutsText);
    }

    @Override
    public synchronized int brightness() {
        catchUp();
        return settings.brightness.get();
    }

    @Override
    public synchronized boolean isOn() {
        catchUp();
        return powered && !standby;
    }

    @Override
    public synchronized LocalDateTime clock() {
        return clock.now();
    }

    @Override
    public synchronized void setClock(LocalDateTime time) {
        clock.set(time);
        events.clockWasSet();
    }

    @Override
    public synchronized int flashWrites() {
        return handlers.flashWrites();
    }

    @Override
    public synchronized List<String> spoken() {
        catchUp();
        return extras.spoken();
    }

    @Override
    public synchronized List<String> files() {
        return Stream.concat(storage.names(), areas.names()).sorted().toList();
    }

    @Override
    public synchronized List<Object> requests() {
        return List.copyOf(requests);
    }

    @Override
    public synchronized void wipePrograms() {
        areas.wipePrograms();
    }

    /** Empty where the card keeps quiet. */
    synchronized Optional<Reply> receive(Request<?> request) {
        catchUp();
        events.heardHost();
        if (requests.size() == MAX_REQUESTS) {
            requests.removeFirst();
        }
        requests.addLast(request);
        if (!isMeant(request) || (quietInStandby && ignores(request))) {
            return Optional.empty();
        }
        boolean quiet = settings.silent.get() && !ANSWERED_WHEN_SILENT.contains(request.getClass());
        storage.download.hear(request);
        Reply reply = carryOut(request);
        return quiet ? Optional.empty() : Optional.of(reply);
    }

    synchronized Optional<Reply> refuse(CardError error) {
        return settings.silent.get() || (quietInStandby && standby)
                ? Optional.empty()
                : Optional.of(new Reply.Nack(error));
    }

    synchronized void listensOn(int port) {
        settings.port.keep(port);
    }

    synchronized void power(boolean present) {
        boolean comesBack = present && !powered;
        powered = present;
        if (comesBack) {
            restart();
        }
    }

    Set<Class<?>> knownRequests() {
        return handlers.types();
    }

    private void serveSystem() {
        handlers.answers(ReadLanguage.class, request -> new Language(CodePage.SIMPLIFIED_CHINESE));
        handlers.answers(ReadClock.class, request -> new ClockReading(Optional.of(clock.now())));
        handlers.does(SetClock.class, request -> setClock(request.time()));
        handlers.does(SetPower.class, request -> switchPanel(request.on()));
        handlers.does(Restart.class, request -> restart());
        handlers.stores(ResetSettings.class, request -> reset());
        handlers.stores(ResetEverything.class, request -> reset());
    }

    private boolean isMeant(Request<?> request) {
        if (request instanceof PingUid ping) {
            return ping.uid().equals(uid);
        } else if (request instanceof SetGidByUid change) {
            return change.uid().equals(uid);
        }
        return !(request instanceof Search) || settings.searchable.get();
    }

    private boolean ignores(Request<?> request) {
        return standby && !request.equals(new SetPower(true));
    }

    private Reply carryOut(Request<?> request) {
        return ignores(request) ? new Reply.Nack(CardError.IGNORED) : handlers.carryOut(request);
    }

    private Stream<Animation> showing() {
        return isOn() ? areas.inRotation() : Stream.empty();
    }

    private void catchUp() {
        if (powered) {
            events.catchUp();
        }
    }

    private void switchPanel(boolean on) {
        boolean wakes = on && standby;
        standby = !on;
        if (wakes) {
            start();
        }
    }

    private void reset() {
        settings.reset();
        storage.erase();
        areas.erase();
        events.erase();
        restart();
    }

    private void restart() {
        standby = false;
        settings.restart();
        storage.download.abort();
        canvas.clear();
        areas.restart();
        extras.restart();
        events.restart();
        start();
    }

    /** A start-up file that restarts the card would otherwise never end. */
    private void start() {
        if (!starting) {
            starting = true;
            events.runStartEvent();
            starting = false;
        }
    }
}

package io.signfleet.simulator.ram;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.simulator.SimulatedCard;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A card whose dynamic areas are lost with its power. Its clock and brightness outlast a power cut. */
public abstract class AreaCard implements SimulatedCard {
    private static final int REMEMBERED = 256;
    private static final LocalDateTime FACTORY_TIME = LocalDate.of(2000, 1, 1).atStartOfDay();

    private record Playing(Reel reel, Instant since) {}

    private final Panel panel;
    private final Map<Integer, Playing> areas = new TreeMap<>();
    private final Deque<Object> requests = new ArrayDeque<>();
    private final Deque<String> spoken = new ArrayDeque<>();
    private Duration skipped = Duration.ZERO;
    private Optional<Instant> stoppedAt = Optional.empty();
    private LocalDateTime clockSetTo = FACTORY_TIME;
    private Instant clockSetAt = Instant.now();
    private List<Integer> halfHours;
    private boolean powered = true;
    private boolean switchedOn = true;
    private int flashWrites;

    protected AreaCard(Panel panel, int brightness) {
        this.panel = panel;
        halfHours = List.of(brightness);
    }

    /** Stops the card's time, so that only {@link #step} moves it. */
    public synchronized void stopTime() {
        stoppedAt = Optional.of(stoppedAt.orElseGet(Instant::now));
    }

    /** Moves the card's time on, for its pages, timeouts and clock alike. */
    public synchronized void step(Duration time) {
        skipped = skipped.plus(time);
    }

    /** The ids of the dynamic areas that have not ended. */
    public synchronized List<Integer> areaIds() {
        areas.values().removeIf(area -> area.reel.isGone(ageOf(area)));
        return List.copyOf(areas.keySet());
    }

    @Override
    public synchronized Pixels panel() {
        var pixels = new Pixels(panel);
        showing().forEach(area -> area.reel.draw(ageOf(area), pixels));
        int leds = switch (panel.colors()) {
            case MONO -> 0xFF0000;
            case RED_GREEN -> 0xFFFF00;
            case RGB -> 0xFFFFFF;
        };
        for (int y = 0; y < panel.height(); y++) {
            for (int x = 0; x < panel.width(); x++) {
                pixels.set(x, y, pixels.get(x, y) & leds);
            }
        }
        return pixels;
    }

    @Override
    public synchronized List<String> texts() {
        return showing().stream()
                .map(area -> area.reel.slides().stream().map(Slide::text).collect(Collectors.joining("\n")))
                .filter(text -> !text.isBlank())
                .toList();
    }

    @Override
    public synchronized boolean cutsText() {
        return showing().stream().flatMap(area -> area.reel.slides().stream()).anyMatch(Slide::cut);
    }

    @Override
    public synchronized int brightness() {
        return halfHours.get(clock().toLocalTime().toSecondOfDay() / 1800 % halfHours.size());
    }

    @Override
    public synchronized boolean isOn() {
        return powered && switchedOn;
    }

    @Override
    public synchronized LocalDateTime clock() {
        return clockSetTo.plus(Duration.between(clockSetAt, now())).truncatedTo(ChronoUnit.SECONDS);
    }

    @Override
    public synchronized void setClock(LocalDateTime time) {
        clockSetTo = time;
        clockSetAt = now();
    }

    @Override
    public synchronized int flashWrites() {
        return flashWrites;
    }

    @Override
    public synchronized List<String> spoken() {
        return List.copyOf(spoken);
    }

    @Override
    public synchronized List<Object> requests() {
        return List.copyOf(requests);
    }

    @Override
    public synchronized void wipePrograms() {
        areas.clear();
    }

    public synchronized void power(boolean present) {
        powered = present;
        if (!present) {
            areas.clear();
            switchedOn = true;
        }
    }

    public synchronized void note(Object request) {
        keep(requests, request);
    }

    /** The areas of the stored program that shows now, behind the dynamic ones. */
    protected List<Reel> storedAreas() {
        return List.of();
    }

    /** An area that leaves the panel is accepted, and shows nothing. */
    protected boolean isOnPanel(int x, int y, int width, int height) {
        return width > 0 && height > 0 && x + width <= panel.width() && y + height <= panel.height();
    }

    protected synchronized void put(int id, Optional<Reel> reel) {
        areas.remove(id);
        reel.ifPresent(shown -> areas.put(id, new Playing(shown, now())));
    }

    protected synchronized void delete(boolean all, List<Integer> ids) {
        areas.keySet().removeIf(id -> all || ids.contains(id));
    }

    protected synchronized void switchPanel(boolean on) {
        switchedOn = on;
    }

    /** One level for the whole day, or one for each half hour. */
    protected synchronized void dim(List<Integer> levels) {
        halfHours = levels;
    }

    protected synchronized void say(String text) {
        keep(spoken, text);
    }

    protected synchronized void countFlashWrite() {
        flashWrites++;
    }

    private List<Playing> showing() {
        Stream<Playing> stored = storedAreas().stream().map(reel -> new Playing(reel, clockSetAt));
        return Stream.concat(stored, areas.values().stream())
                .filter(area -> isOn() && !area.reel.isGone(ageOf(area)))
                .toList();
    }

    private Duration ageOf(Playing area) {
        return Duration.between(area.since, now());
    }

    private Instant now() {
        return stoppedAt.orElseGet(Instant::now).plus(skipped);
    }

    private static <T> void keep(Deque<T> recent, T item) {
        if (recent.size() == REMEMBERED) {
            recent.removeFirst();
        }
        recent.addLast(item);
    }
}

package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Box;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Color;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.Program;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.ListPrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Lookup;
import io.signfleet.protocol.fc4.ProgramCommands.Play;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountUp;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountdown;
import io.signfleet.protocol.fc4.ProgramCommands.PlayDigitalClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayMovingClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayPicture;
import io.signfleet.protocol.fc4.ProgramCommands.PlaySimpleClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.ProgramCommands.Playing;
import io.signfleet.protocol.fc4.ProgramCommands.ProgramList;
import io.signfleet.protocol.fc4.ProgramCommands.ReadPlaying;
import io.signfleet.protocol.fc4.ProgramCommands.ReadProgram;
import io.signfleet.protocol.fc4.ProgramCommands.ZoneProgram;
import io.signfleet.protocol.fc4.ZoneCommands;
import io.signfleet.protocol.fc4.ZoneCommands.ChangeZone;
import io.signfleet.protocol.fc4.ZoneCommands.CountZones;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.protocol.fc4.ZoneCommands.Progress;
import io.signfleet.protocol.fc4.ZoneCommands.ReadProgress;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZoneId;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneCount;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneId;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A card's zones, and the programs in them. */
final class Areas {
    private static final int MAX_ZONES = 3;

    private final NavigableMap<Integer, Area> areas = new TreeMap<>();
    private final Handlers on;
    private final Typesetter typesetter;
    private final Canvas canvas;
    private final CardClock clock;

    Areas(Handlers on, Typesetter typesetter, Canvas canvas, CardClock clock) {
        this.on = on;
        this.typesetter = typesetter;
        this.canvas = canvas;
        this.clock = clock;
    }

    void serve() {
        on.answers(CountZones.class, request -> new ZoneCount(areas.size()));
        on.answers(ReadZoneId.class, request -> new ZoneId(Refusal.at(request.index(), areas.keySet())));
        on.answers(ReadZone.class, request -> area(request.zone()).info());
        on.does(CreateZone.class, this::create);
        on.does(ChangeZone.class, request -> area(request.zone()).change(place(request.box(), request.permanent())));
        on.does(DeleteZone.class, request -> areas.values().removeAll(named(request.zone())));
        on.answers(
                ReadPlaying.class, request -> new Playing(turnIn(request.zone()).number()));
        on.answers(ReadProgress.class, request -> progress(turnIn(request.zone())));
        on.answers(
                ListPrograms.class,
                request -> new ProgramList(List.copyOf(
                        area(request.zone()).programs(request.permanent()).keySet())));
        on.answers(ReadProgram.class, this::read);
        on.does(DeletePrograms.class, request -> named(request.zone()).forEach(area -> delete(area, request)));
        on.does(PlayText.class, this::play);
        on.does(PlayPicture.class, this::play);
        on.does(PlaySimpleClock.class, this::play);
        on.does(PlayDigitalClock.class, this::play);
        on.does(PlayMovingClock.class, this::play);
        on.does(PlayCountdown.class, this::play);
        on.does(PlayCountUp.class, this::play);
    }

    void paint(Sheet.Plot screen) {
        areas.values()
                .forEach(area -> area.turn(typesetter, clock.now(), clock.instant())
                        .ifPresent(turn -> turn.animation().paint(turn.elapsedMillis(), screen)));
    }

    Stream<Animation> inRotation() {
        return areas.values().stream().flatMap(area -> area.toCome(typesetter, clock.now(), clock.instant()).stream());
    }

    Stream<String> names() {
        return areas.entrySet().stream()
                .flatMap(zone -> zone.getValue().programs(true).keySet().stream()
                        .map(number -> "zone " + zone.getKey() + " program " + number));
    }

    void restart() {
        areas.values().removeIf(area -> !area.info().permanent());
        for (Area area : areas.values()) {
            area.programs(false).clear();
            area.programs(true).replaceAll((number, loaded) -> new Area.Loaded(loaded.program(), clock.now()));
            area.startAt(0, clock.instant());
        }
    }

    void wipePrograms() {
        for (Area area : areas.values()) {
            area.programs(true).clear();
            area.programs(false).clear();
        }
    }

    void erase() {
        areas.clear();
    }

    private void create(CreateZone request) {
        Refusal.unless(request.zone() <= MAX_ZONES, CardError.OUT_OF_RANGE);
        Refusal.unless(request.overwrite() || !areas.containsKey(request.zone()), CardError.EXISTS);
        areas.put(request.zone(), new Area(place(request.box(), request.permanent())));
    }

    private ZoneInfo place(Box box, boolean permanent) {
        ScreenSize size = typesetter.settings().size.get();
        Refusal.unless(box.width() > 0 && box.height() > 0, CardError.INVALID_PARAMETER);
        Refusal.unless(
                box.x() + box.width() <= size.width() && box.y() + box.height() <= size.height(),
                CardError.OUT_OF_RANGE);
        if (permanent) {
            on.countWrite();
        }
        return new ZoneInfo(box, permanent);
    }

    private void play(Play request) {
        for (Area area : named(request.zone())) {
            // Setting it once refuses a missing font or picture, and a pattern that makes no sense.
            typesetter.sheetOf(request.content(), area.info().box(), clock.now(), clock.now());
            boolean permanent = request.style().permanent() && area.info().permanent();
            var style =
                    new Program.Style(request.style().queued(), request.style().erase(), permanent);
            area.programs(permanent)
                    .put(request.number(), new Area.Loaded(new Program(style, request.content()), clock.now()));
            if (permanent) {
                on.countWrite();
            }
            if (style.erase()) {
                canvas.fill(area.info().box(), Color.BLACK);
            }
            if (!permanent || !style.queued()) {
                area.startAt(request.number(), clock.instant());
            }
        }
    }

    private ZoneProgram read(ReadProgram request) {
        Area area = area(request.zone());
        Lookup lookup = request.lookup();
        Area.Loaded loaded = area.programs(lookup.permanent()).get(request.number());
        if (loaded == null && (lookup.both() || lookup.fallBack())) {
            loaded = area.programs(!lookup.permanent()).get(request.number());
        }
        return new ZoneProgram(
                request.number(),
                Refusal.ifAbsent(loaded, CardError.NO_SUCH_PROGRAM).program());
    }

    private void delete(Area area, DeletePrograms request) {
        Predicate<Integer> named =
                number -> request.number() == ProgramCommands.ALL_PROGRAMS || request.number() == number;
        if (request.storage() != ProgramCommands.Storage.TEMPORARY) {
            area.programs(true).keySet().removeIf(named);
        }
        if (request.storage() != ProgramCommands.Storage.PERMANENT) {
            area.programs(false).keySet().removeIf(named);
        }
        area.startAt(0, clock.instant());
    }

    private Area.Turn turnIn(int zone) {
        return area(zone)
                .turn(typesetter, clock.now(), clock.instant())
                .orElseThrow(() -> new Refusal(CardError.NO_SUCH_PROGRAM));
    }

    /** The reply counts milliseconds in 32 bits, and keeps the highest value for a program that never ends. */
    private static Progress progress(Area.Turn turn) {
        long most = 0xFFFF_FFFEL;
        return new Progress(
                Duration.ofMillis(Math.min(most, turn.elapsedMillis())),
                turn.animation().totalMillis().stream()
                        .mapToObj(total -> Duration.ofMillis(Math.min(most, total)))
                        .findFirst());
    }

    private List<Area> named(int zone) {
        return zone == ZoneCommands.ALL_ZONES ? List.copyOf(areas.values()) : List.of(area(zone));
    }

    private Area area(int zone) {
        return Refusal.ifAbsent(areas.get(zone), CardError.NO_SUCH_ZONE);
    }
}

package io.signfleet.simulator.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.FileName;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a card has to show at one instant: programs that take turns, and dynamic areas beside them. */
record Show(
        Stage stage,
        List<StoredFile.OfProgram> programs,
        Instant playStart,
        List<DynamicAreas.Entry> dynamicAreas,
        Instant now) {

    Pixels draw() {
        var pixels = new Pixels(stage.panel());
        current().ifPresent(playing -> playing.turn.areas().forEach(area -> area.draw(playing.millis, pixels)));
        for (DynamicAreas.Entry entry : dynamicAreas) {
            AreaView.of(entry.area(), stage).draw(millisSince(entry.setAt()), pixels);
        }
        return pixels;
    }

    /** Every status reply asks this, so a lone program is not laid out for it. */
    Optional<FileName> playing() {
        List<FileName> due = due().map(StoredFile::name).toList();
        return due.size() == 1 ? Optional.of(due.get(0)) : current().map(playing -> playing.turn.name());
    }

    List<String> texts() {
        return Stream.concat(turns().stream().flatMap(turn -> turn.areas().stream()), dynamicViews().stream())
                .filter(area -> area.animation().isPresent())
                .map(AreaView::text)
                .filter(text -> !text.isBlank())
                .toList();
    }

    boolean cutsText() {
        List<AreaView> dynamic = dynamicViews();
        return cuts(dynamic)
                || turns().stream()
                        .anyMatch(turn -> cuts(Stream.concat(turn.areas().stream(), dynamic.stream())
                                .toList()));
    }

    /** Areas that overlap spoil each other. */
    private static boolean cuts(List<AreaView> together) {
        List<Box> boxes = together.stream().flatMap(area -> area.box().stream()).toList();
        return together.stream().anyMatch(AreaView::cut)
                || boxes.stream()
                        .anyMatch(box -> boxes.stream().filter(box::overlaps).count() > 1);
    }

    private Optional<Playing> current() {
        List<Turn> turns = turns();
        long round = turns.stream().mapToLong(Turn::millis).sum();
        long millis = Math.floorMod(millisSince(playStart), Math.max(1, round));
        for (Turn turn : turns) {
            if (millis < turn.millis()) {
                return Optional.of(new Playing(turn, millis));
            }
            millis -= turn.millis();
        }
        return Optional.empty();
    }

    private Stream<StoredFile.OfProgram> due() {
        return programs.stream().filter(file -> Turn.isDue(file.program(), stage.clock()));
    }

    private List<Turn> turns() {
        return due().map(file -> Turn.of(file, stage)).toList();
    }

    private List<AreaView> dynamicViews() {
        return dynamicAreas.stream()
                .map(entry -> AreaView.of(entry.area(), stage))
                .toList();
    }

    /** The system's clock may be set back. */
    private long millisSince(Instant start) {
        return Math.max(0, Duration.between(start, now).toMillis());
    }

    private record Playing(Turn turn, long millis) {}
}

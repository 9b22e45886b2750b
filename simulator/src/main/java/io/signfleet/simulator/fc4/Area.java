package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.Program;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** One zone. Its temporary programs take turns while it has any, and otherwise its permanent ones. */
final class Area {
    /** A program, and the card's time when it was loaded. */
    record Loaded(Program program, LocalDateTime at) {}

    /** The program that shows, and for how long it has. */
    record Turn(int number, Animation animation, long elapsedMillis) {}

    private final NavigableMap<Integer, Loaded> flash = new TreeMap<>();
    private final NavigableMap<Integer, Loaded> ram = new TreeMap<>();
    private ZoneInfo info;
    private Instant startedAt = Instant.EPOCH;
    private int first;

    Area(ZoneInfo info) {
        this.info = info;
    }

    ZoneInfo info() {
        return info;
    }

    void change(ZoneInfo next) {
        info = next;
        if (!next.permanent()) {
            flash.forEach(ram::putIfAbsent);
            flash.clear();
        }
    }

    NavigableMap<Integer, Loaded> programs(boolean permanent) {
        return permanent ? flash : ram;
    }

    /** Goes on from the program with this number, or the next that there is. */
    void startAt(int number, Instant now) {
        first = number;
        startedAt = now;
    }

    /** The programs in rotation, in playing order. One whose font or picture has gone is blank. */
    private Map<Integer, Animation> rotation(Typesetter typesetter, LocalDateTime now) {
        NavigableMap<Integer, Loaded> playing = programs(ram.isEmpty());
        Map<Integer, Animation> rotation = new LinkedHashMap<>();
        BiConsumer<Integer, Loaded> add = (number, loaded) -> rotation.put(number, animate(loaded, typesetter, now));
        playing.tailMap(first, true).forEach(add);
        playing.headMap(first, false).forEach(add);
        return rotation;
    }

    Optional<Turn> turn(Typesetter typesetter, LocalDateTime now, Instant instant) {
        Map<Integer, Animation> rotation = rotation(typesetter, now);
        long elapsed = Math.max(0, Duration.between(startedAt, instant).toMillis());
        if (!rotation.isEmpty()
                && rotation.values().stream()
                        .allMatch(each -> each.totalMillis().isPresent())) {
            elapsed %= rotation.values().stream()
                    .mapToLong(each -> each.totalMillis().orElseThrow())
                    .sum();
        }
        for (Map.Entry<Integer, Animation> entry : rotation.entrySet()) {
            long total = entry.getValue().totalMillis().orElse(Long.MAX_VALUE);
            if (elapsed < total) {
                return Optional.of(new Turn(entry.getKey(), entry.getValue(), elapsed));
            }
            elapsed -= total;
        }
        return Optional.empty();
    }

    /** The programs that play now or will again. One that never ends keeps all others from coming round. */
    List<Animation> toCome(Typesetter typesetter, LocalDateTime now, Instant instant) {
        Map<Integer, Animation> rotation = rotation(typesetter, now);
        if (rotation.values().stream().allMatch(each -> each.totalMillis().isPresent())) {
            return List.copyOf(rotation.values());
        }
        int playing = turn(typesetter, now, instant).orElseThrow().number();
        List<Animation> ahead = rotation.entrySet().stream()
                .dropWhile(entry -> entry.getKey() != playing)
                .map(Map.Entry::getValue)
                .toList();
        long ending =
                ahead.stream().takeWhile(each -> each.totalMillis().isPresent()).count();
        return ahead.subList(0, (int) ending + 1);
    }

    private Animation animate(Loaded loaded, Typesetter typesetter, LocalDateTime now) {
        Content content = loaded.program.content();
        try {
            return Animation.of(content, info.box(), typesetter.sheetOf(content, info.box(), now, loaded.at));
        } catch (Refusal fileGone) {
            return Animation.of(content, info.box(), Sheet.BLANK);
        }
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.wire.Bytes;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is to become of a card's flash and RAM.
 *
 * @param files the most urgent first
 * @param needed how many of them are for what shows now
 * @param superseded files that keep the present programs up until those that replace them are written
 * @param overBudget whether something that is to show now can go neither to flash nor to RAM
 */
record Plan(
        List<Shelf.Stock> files,
        int needed,
        List<Item> superseded,
        Playlist playlist,
        Map<Composition, Matter> matters,
        boolean wantsFlash,
        boolean overBudget) {
    /** Those that the card holds or gets, the superseded last. */
    List<Item> items() {
        return Stream.concat(files.stream().map(Shelf.Stock::item), superseded.stream())
                .toList();
    }

    List<Item> toWrite() {
        return files.stream()
                .filter(stock -> stock.file().isPresent())
                .map(Shelf.Stock::item)
                .toList();
    }

    boolean needsClock() {
        return items().stream().anyMatch(item -> !item.plays().equals(Plays.ALWAYS));
    }

    /**
     * The first instant at which the card alone shows other programs than the agenda has. Its clock keeps the offset
     * from UTC that it has now.
     *
     * @param playing the files that it may play, which under a lock is one
     */
    Instant coverage(Agenda agenda, List<Item> playing) {
        Instant now = agenda.now().toInstant();
        if (!agenda.asBooked() || (playlist.driven() && playlist.turns().size() > 1)) {
            return now;
        }
        Instant from = now;
        if (playlist.coversWithFixedText()) {
            from = agenda.nextChange();
            if (!from.equals(Instant.MAX) && from.isAfter(now.plus(LiveAreas.LONGEST_LIFE))) {
                return now.plus(LiveAreas.LONGEST_LIFE);
            }
        } else if (playlist.driven() && !playlist.locks()) {
            return now;
        }
        long offset = agenda.now().getOffset().getTotalSeconds();
        long until = agenda.until().getEpochSecond();
        long start = Math.min(from.getEpochSecond(), until);
        Map<Bytes, Spans> booked = new HashMap<>();
        Map<Bytes, Spans> played = new HashMap<>();
        for (Agenda.Act act : agenda.acts()) {
            Bytes content =
                    act.composition().map(matters::get).map(Matter::content).orElse(Bytes.EMPTY);
            booked.merge(content, act.slots(), Spans::plus);
        }
        for (Item file : playing) {
            played.merge(
                    file.content(),
                    file.plays().between(start + offset, until + offset).shifted(-offset),
                    Spans::plus);
        }
        long differs = Math.min(firstBeyond(booked, played, start), firstBeyond(played, booked, start));
        return differs >= until ? agenda.until() : Collections.max(List.of(now, Instant.ofEpochSecond(differs)));
    }

    private static long firstBeyond(Map<Bytes, Spans> these, Map<Bytes, Spans> those, long start) {
        return these.entrySet().stream()
                .mapToLong(entry -> entry.getValue()
                        .minus(those.getOrDefault(entry.getKey(), Spans.NONE))
                        .nextFrom(start))
                .min()
                .orElse(Long.MAX_VALUE);
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers the files that a card is to hold, the most urgent first, within an allowance of writes. */
final class Shelf {
    /** @param file empty if the card holds it */
    record Stock(Item item, Optional<CardFile> file) {}

    /** A program that the card lacks gets its name last, when it is known which names stay taken. */
    private record Entry(Optional<Item> item, Function<Set<FileName>, Stock> stock) {}

    private final List<Item> held;
    private final Map<Object, Entry> entries = new LinkedHashMap<>();
    private final int allowance;
    private int writes;
    private int programs;

    Shelf(List<Item> held, int allowance) {
        this.held = held;
        this.allowance = Math.max(0, allowance);
    }

    /** Adds a program's file after its library, unless that takes more writes than are left. */
    boolean add(Matter matter, Plays plays) {
        if (cost(matter, plays) > allowance - writes) {
            return false;
        }
        matter.library().ifPresent(library -> add(library.item, library.file.orElseThrow()));
        Optional<Item> same = heldAs(matter, plays);
        same.ifPresent(this::keep);
        if (same.isEmpty() && !entries.containsKey(List.of(matter.content(), plays))) {
            writes++;
            programs++;
            entries.put(List.of(matter.content(), plays), new Entry(Optional.empty(), taken -> {
                CardFile file = Naming.program(matter.body(plays), taken);
                return new Stock(Item.of(file, matter, plays), Optional.of(file));
            }));
        }
        return true;
    }

    /** Adds a library, unless that takes a write and none is left. */
    boolean add(Item item, CardFile file) {
        if (lacks(item)) {
            if (writes == allowance) {
                return false;
            }
            writes++;
            entries.put(item, new Entry(Optional.of(item), taken -> new Stock(item, Optional.of(file))));
        }
        keep(item);
        return true;
    }

    /** Adds a file that the card holds, if there is a place for it. */
    void keep(Item item) {
        boolean nameIsTaken = entries.values().stream()
                .flatMap(entry -> entry.item.stream())
                .anyMatch(other -> other.name().equals(item.name()));
        if (!nameIsTaken && !(item.name().isProgram() && isFull())) {
            entries.put(item, new Entry(Optional.of(item), taken -> new Stock(item, Optional.empty())));
            programs += item.name().isProgram() ? 1 : 0;
        }
    }

    int cost(Matter matter, Plays plays) {
        boolean there = heldAs(matter, plays).isPresent() || entries.containsKey(List.of(matter.content(), plays));
        return (there ? 0 : 1)
                + (matter.library().map(Stock::item).filter(this::lacks).isPresent() ? 1 : 0);
    }

    boolean isFull() {
        return programs == CardType.MAX_PROGRAMS;
    }

    int size() {
        return entries.size();
    }

    int writes() {
        return writes;
    }

    List<Stock> stock() {
        Set<FileName> taken = new HashSet<>();
        entries.values().forEach(entry -> entry.item.ifPresent(item -> taken.add(item.name())));
        List<Stock> all = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Stock stock = entry.stock.apply(taken);
            taken.add(stock.item.name());
            all.add(stock);
        }
        return all;
    }

    private boolean lacks(Item library) {
        return !held.contains(library) && !entries.containsKey(library);
    }

    private Optional<Item> heldAs(Matter matter, Plays plays) {
        return matter.among(held).filter(item -> item.plays().equals(plays)).findFirst();
    }
}

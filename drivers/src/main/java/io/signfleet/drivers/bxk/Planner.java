package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.drivers.bxk.Wishes.Wish;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides, with no card at hand, which files it keeps and gets, and what it shows from RAM. */
final class Planner {
    private final Agenda agenda;
    private final List<Item> held;
    private final Map<Composition, Matter> matters;
    private final List<Composition> showing;
    private final List<Wish> wishes;
    private final Shelf shelf;
    private final long now;

    /** Those that are to show now and got no file, though they need one. */
    private final Set<Composition> unstored = new HashSet<>();

    private boolean wantsFlash;

    private Planner(Agenda agenda, List<Item> held, int allowance, boolean keepAll) {
        this.agenda = agenda;
        this.held = held;
        matters = Matter.of(agenda, held);
        showing = agenda.showing();
        wishes = new Wishes(agenda, matters, held).inOrder(keepAll);
        shelf = new Shelf(held, allowance);
        now = agenda.wallNow();
    }

    /**
     * @param held the files that the card has
     * @throws CardException if more programs are to take turns now than a card holds
     */
    static Plan plan(Agenda agenda, List<Item> held, int allowance) {
        Plan plan = new Planner(agenda, held, allowance, false).plan();
        if (plan.wantsFlash()) {
            plan = new Planner(agenda, held, allowance, true).plan();
        }
        if (plan.overBudget()) {
            return new Planner(agenda, held, 0, true).plan();
        }
        // The packing may have counted on a file that then lost its place, and the next plan would differ from this.
        List<Item> kept = held.stream().filter(plan.items()::contains).toList();
        boolean full = plan.files().stream()
                        .filter(stock -> stock.item().name().isProgram())
                        .count()
                == CardType.MAX_PROGRAMS;
        return full && kept.size() < held.size() ? plan(agenda, kept, allowance) : plan;
    }

    private Plan plan() {
        checkCount();
        // What cannot do without flash has the first claim on it.
        boolean tickersFed = showing.stream().noneMatch(Composition::needsWords) || addWords();
        showing.stream()
                .filter(program -> !program.blocks().isEmpty())
                .sorted(Comparator.comparing(program -> Spread.of(program).isPresent()))
                .forEach(this::addPresent);
        boolean hasWords = addWords();
        int needed = shelf.size();
        boolean overBudget = !tickersFed
                || unstored.stream().anyMatch(program -> Spread.of(program).isEmpty());
        addLater(overBudget);
        if (!wordsOf(agenda.programs()).isEmpty()) {
            heldWords().ifPresent(shelf::keep);
        }
        if (!unstored.isEmpty() && !overBudget && shelf.writes() == 0) {
            // They lie hidden under the cover, and may well be wanted again before there is a write to spare.
            held.forEach(shelf::keep);
        }
        int staying = shelf.size();
        showing.stream()
                .flatMap(program -> matterOf(program).stream())
                .filter(matter -> shelf.writes() > 0)
                .flatMap(matter -> matter.among(held))
                .filter(file -> file.plays().isAt(now))
                .forEach(shelf::keep);
        List<Shelf.Stock> stock = shelf.stock();
        List<Item> items = stock.stream().map(Shelf.Stock::item).toList();
        List<Playlist.Entry> turns = showing.stream()
                .flatMap(program ->
                        turnsOf(hasWords ? program : program.withoutWords(), program, items.subList(0, staying)))
                .toList();
        return new Plan(
                stock.subList(0, staying),
                needed,
                items.subList(staying, items.size()),
                overBudget ? Playlist.EMPTY : Playlist.of(turns, items.subList(0, staying), now),
                matters,
                wantsFlash,
                overBudget);
    }

    private void checkCount() {
        long count = showing.stream()
                .filter(program -> !program.blocks().isEmpty())
                .map(program -> matterOf(program).<Object>map(Matter::content).orElse(program))
                .distinct()
                .count();
        if (count > CardType.MAX_PROGRAMS) {
            throw Refusals.permanent(
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(CardType.MAX_PROGRAMS, count));
        }
    }

    /** With no write to spare, a file with the wrong times will do if it plays now. */
    private void addPresent(Composition program) {
        Matter matter = matterOf(program).orElseThrow();
        boolean stored = wishes.stream()
                .filter(wish -> wish.matter().content().equals(matter.content())
                        && wish.plays().isAt(now))
                .limit(1)
                .anyMatch(wish -> shelf.add(matter, wish.plays()));
        wantsFlash |= !stored;
        if (!stored
                && matter.among(held)
                        .map(Item::plays)
                        .filter(plays -> plays.isAt(now))
                        .noneMatch(plays -> shelf.add(matter, plays))) {
            unstored.add(program);
        }
    }

    /** @param bare whether no lock or cover will hide a file that plays out of turn */
    private void addLater(boolean bare) {
        boolean spent = false;
        for (Wish wish : wishes) {
            if (shelf.isFull()) {
                return;
            }
            if (bare && wish.plays().isAt(now)) {
                continue;
            }
            if ((wish.worthWriting() && !spent) || shelf.cost(wish.matter(), wish.plays()) == 0) {
                spent |= !shelf.add(wish.matter(), wish.plays());
                wantsFlash |= spent;
            }
        }
    }

    /** The library is written when a word is missing now, and then with those of the later programs too. */
    private boolean addWords() {
        List<String> needed =
                wordsOf(showing).stream().map(PictureLibrary.Picture::name).toList();
        if (needed.isEmpty()) {
            return true;
        }
        Optional<Item> enough = heldWords().filter(library -> library.mentions().containsAll(needed));
        enough.ifPresent(shelf::keep);
        var all = new PictureLibrary(wordsOf(agenda.programs()));
        boolean there = enough.isPresent() || shelf.add(Item.ofWords(all), all.toFile(Libraries.WORDS));
        wantsFlash |= !there;
        return there;
    }

    private Stream<Playlist.Entry> turnsOf(Composition shown, Composition program, List<Item> files) {
        if (unstored.contains(program)) {
            return Spread.of(shown).orElse(List.of()).stream().map(Playlist.Entry::covering);
        }
        List<Item> own = matterOf(program).stream()
                .flatMap(matter -> matter.among(files))
                .toList();
        return Stream.of(new Playlist.Entry(own, shown.sources(), shown.turnLength(), false));
    }

    private Optional<Matter> matterOf(Composition program) {
        return Optional.ofNullable(matters.get(program));
    }

    private Optional<Item> heldWords() {
        return held.stream().filter(item -> item.name().equals(Libraries.WORDS)).findFirst();
    }

    private static List<PictureLibrary.Picture> wordsOf(List<Composition> programs) {
        return programs.stream()
                .flatMap(program -> program.sources().stream())
                .flatMap(source -> source.words().stream())
                .distinct()
                .sorted(Comparator.comparing(PictureLibrary.Picture::name))
                .toList();
    }
}

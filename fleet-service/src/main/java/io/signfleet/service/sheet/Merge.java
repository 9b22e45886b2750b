package io.signfleet.service.sheet;

import io.signfleet.service.api.Csv;
import io.signfleet.service.screen.Screens;
import io.signfleet.service.screen.StoredScreen;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What a table would make of the stored screens, worked out without writing anything. */
final class Merge {
    /** A row that adds a screen, or changes one. */
    private record Edit(Row row, Optional<StoredScreen> before, StoredScreen after) {}

    private final Table table;
    private final ProgramNames programs;
    private final Faults faults;
    private final List<Edit> edits = new ArrayList<>();

    Merge(Table table, List<StoredScreen> stored, ProgramNames programs, Validator validator) {
        this.table = table;
        this.programs = programs;
        faults = new Faults(table.header());
        boolean hasAddresses = table.header().has(Column.ADDRESS);
        List<Entry> entries =
                table.rows().stream().map(row -> new Entry(table, row, faults)).toList();
        Map<Entry, StoredScreen> matches = Matching.of(entries, stored, hasAddresses);
        for (Entry entry : entries) {
            Optional<StoredScreen> before = Optional.ofNullable(matches.get(entry));
            entry.applyTo(before, programs, validator)
                    .filter(after -> !after.equals(matches.get(entry)))
                    .ifPresent(after -> edits.add(new Edit(entry.row, before, after)));
        }
        checkCards(entries, matches, stored, hasAddresses);
    }

    /** The screens that are new or differ, as they are to be. */
    List<StoredScreen> touched() {
        return screens(edit -> true);
    }

    List<StoredScreen> added() {
        return screens(edit -> edit.before.isEmpty());
    }

    List<StoredScreen> changed() {
        return screens(edit -> edit.before.isPresent());
    }

    List<Long> rewired() {
        return screens(edit -> edit.before
                        .filter(was -> !was.hardware().equals(edit.after.hardware()))
                        .isPresent())
                .stream()
                .map(StoredScreen::id)
                .toList();
    }

    /**
     * Refuses the file if any row has a fault.
     *
     * @param misfits the screens that cannot show their fallback program, with the reason
     */
    ImportResult conclude(Map<StoredScreen, String> misfits, boolean dryRun) {
        Column fallback =
                table.header().has(Column.FALLBACK_PROGRAM_ID) ? Column.FALLBACK_PROGRAM_ID : Column.FALLBACK_PROGRAM;
        edits.forEach(edit -> Optional.ofNullable(misfits.get(edit.after))
                .ifPresent(reason -> faults.add(edit.row, fallback, reason)));
        faults.refuseIfAny();
        return new ImportResult(
                dryRun,
                added().size(),
                changed().size(),
                table.rows().size() - edits.size(),
                edits.stream().map(this::describe).toList(),
                table.ignoredColumns());
    }

    /** Against the fleet as it will be, so that rows can trade links. */
    private void checkCards(
            List<Entry> entries, Map<Entry, StoredScreen> matches, List<StoredScreen> stored, boolean hasAddresses) {
        Map<Card, String> bystanders = new HashMap<>();
        stored.forEach(screen -> bystanders.put(Card.of(screen), screen.name()));
        matches.values().forEach(screen -> bystanders.remove(Card.of(screen)));
        Map<Card, Integer> firstRows = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.card == null) {
                continue;
            }
            StoredScreen match = matches.get(entry);
            Card card = hasAddresses || match == null ? entry.card : new Card(entry.card.endpoint(), match.address());
            Integer first = firstRows.putIfAbsent(card, entry.row.number());
            String bystander = bystanders.get(card);
            if (first != null) {
                faults.add(
                        entry.row,
                        Column.LINK,
                        "with address %d is already in row %d; screens on one link need addresses of their own"
                                .formatted(card.address(), first));
            } else if (bystander != null) {
                faults.add(entry.row, Screens.cardTaken(card.address(), bystander));
            }
        }
    }

    private ImportResult.ImportedRow describe(Edit edit) {
        List<ImportResult.FieldChange> changes = edit.before.stream()
                .flatMap(before -> table.header().places().keySet().stream()
                        .map(column -> new ImportResult.FieldChange(
                                column.field,
                                Csv.textOf(column.of(before, programs)),
                                Csv.textOf(column.of(edit.after, programs)))))
                .filter(change -> !change.from().equals(change.to()))
                .toList();
        return new ImportResult.ImportedRow(
                edit.row.number(),
                edit.before.map(StoredScreen::id).orElse(null),
                edit.after.name(),
                edit.after.link(),
                changes);
    }

    private List<StoredScreen> screens(Predicate<Edit> which) {
        return edits.stream().filter(which).map(Edit::after).toList();
    }
}

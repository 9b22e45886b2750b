package io.signfleet.service.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds the list in a workbook: on the sheet that is named, or else on the only visible one that has the headings. */
final class XlsxFile {
    private static final int MAX_SHEETS = 200;

    private record Candidate(String name, Header header, Iterator<Row> below) {}

    private XlsxFile() {}

    static Table read(byte[] file, Optional<String> sheetName) {
        try {
            var scan = new XlsxScan(file);
            if (!scan.isWorkbook()) {
                throw SheetFile.otherKind();
            }
            var options = new ReadingOptions(scan.hasStyles(), true);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), options)) {
                var reader = new XlsxRows(scan);
                List<Candidate> candidates = new ArrayList<>();
                for (Sheet sheet : sheetsOf(workbook, sheetName)) {
                    Iterator<Row> rows = reader.of(sheet);
                    candidates.add(new Candidate(sheet.getName(), Header.find(rows), rows));
                }
                Candidate list = choose(candidates);
                return Table.read(list.header, list.below, Row.MAX_COLUMNS);
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with whatever exception comes first.
            throw Refusal.of(
                    "body", "is damaged or cut short; open it in a spreadsheet, and save it again as xlsx or CSV");
        }
    }

    private static List<Sheet> sheetsOf(ReadableWorkbook workbook, Optional<String> name) {
        List<Sheet> all = workbook.getSheets().toList();
        if (all.size() > MAX_SHEETS) {
            throw Refusal.tooLarge();
        } else if (name.isEmpty()) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        List<String> names = all.stream().map(Sheet::getName).toList();
        return List.of(all.stream()
                .filter(sheet ->
                        sheet.getName().strip().equalsIgnoreCase(name.get().strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.ofSheet("must be one of " + String.join(", ", names), names)));
    }

    private static Candidate choose(List<Candidate> candidates) {
        List<String> lists = candidates.stream()
                .filter(candidate -> candidate.header.isComplete())
                .map(Candidate::name)
                .toList();
        if (lists.size() > 1) {
            throw Refusal.ofSheet(
                    "must be named, as there is a list on each of \"%s\"".formatted(String.join("\", \"", lists)),
                    lists);
        }
        return candidates.stream()
                .max(Comparator.comparing(Candidate::header, Header.BY_MERIT))
                .orElseThrow();
    }
}

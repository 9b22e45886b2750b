package io.signfleet.service.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheets, with the text that each cell shows. */
final class XlsxRows {
    /** As many as a CSV file can have. One shared string may stand in any number of cells. */
    private static final int MAX_CHARACTERS = 8 << 20;

    /** The library makes room in each row for the widest so far. */
    private static final long MAX_AREA = 200_000_000;

    /** Excel's own precision. The digits beyond it are the noise of binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern FORMAT_LITERAL = Pattern.compile("(?i)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|G/\\S+");
    private static final Pattern CONVERTING_FORMAT = Pattern.compile("(?i)[ymdhs%?]");

    /** The ids of the formats that Excel has built in for percentages, fractions, dates and times. */
    private static final Pattern CONVERTING_ID = Pattern.compile("9|1[02-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private record Merged(int lastRow, Cell cell) {}

    private final XlsxScan scan;
    private long characters;
    private long area;
    private int widest;

    XlsxRows(XlsxScan scan) {
        this.scan = scan;
    }

    /** Those that are not empty. A cell that is merged down several rows counts in each. */
    Iterator<Row> of(Sheet sheet) throws IOException {
        XlsxScan.Findings findings = scan.of(sheet);
        Map<Integer, List<CellRangeAddress>> mergedFrom =
                findings.merged().stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
        Map<Integer, Merged> above = new HashMap<>();
        return sheet.openStream()
                .map(row -> rowOf(row, findings))
                .filter(row -> !row.isEmpty())
                .map(row -> fillDown(row, mergedFrom.getOrDefault(row.number(), List.of()), above))
                .iterator();
    }

    private Row rowOf(org.dhatim.fastexcel.reader.Row row, XlsxScan.Findings findings) {
        widest = Math.max(widest, row.getCellCount());
        area += widest;
        if (area > MAX_AREA) {
            throw Refusal.tooLarge();
        }
        List<Cell> cells = new ArrayList<>();
        int number = row.getRowNum();
        for (var cell : row.getCells(0, Math.min(row.getCellCount(), Row.MAX_COLUMNS))) {
            cells.add(cell == null ? Cell.EMPTY : cellOf(cell, findings));
            // Where a file does not number its rows, the library counts them from 0.
            number = cell == null ? number : Math.max(number, cell.getAddress().getRow() + 1);
        }
        return new Row(number, cells);
    }

    private Row fillDown(Row row, List<CellRangeAddress> starting, Map<Integer, Merged> above) {
        starting.stream()
                .filter(range -> range.getFirstColumn() < Row.MAX_COLUMNS)
                .forEach(range -> above.put(
                        range.getFirstColumn(), new Merged(range.getLastRow() + 1, row.at(range.getFirstColumn()))));
        above.values().removeIf(merged -> merged.lastRow < row.number());
        above.values().forEach(merged -> count(merged.cell.text()));
        int width = Math.max(row.cells().size(), above.isEmpty() ? 0 : Collections.max(above.keySet()) + 1);
        return new Row(
                row.number(),
                IntStream.range(0, width)
                        .mapToObj(i -> above.get(i) == null ? row.at(i) : above.get(i).cell)
                        .toList());
    }

    private void count(@Nullable String text) {
        characters += text == null ? 0 : text.length();
        if (characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge();
        }
    }

    private Cell cellOf(org.dhatim.fastexcel.reader.Cell cell, XlsxScan.Findings findings) {
        count(cell.getRawValue());
        Object value = cell.getValue();
        if (cell.getType() == CellType.FORMULA
                && findings.withoutResult().contains(cell.getAddress().toString())) {
            return new Cell("", "has a formula with no result; open the file in a spreadsheet, and save it again");
        } else if (cell.getType() == CellType.ERROR) {
            return Cell.error(cell.getRawValue());
        } else if (value instanceof BigDecimal number) {
            return numberOf(number, cell.getDataFormatId(), requireNonNullElse(cell.getDataFormatString(), ""));
        } else if (value instanceof Boolean truth) {
            return Cell.of(truth ? "TRUE" : "FALSE");
        }
        return Cell.of(ESCAPE.matcher(Objects.toString(value, ""))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** Typing 1-2 makes a date, and which keys were pressed is then lost. */
    private static Cell numberOf(BigDecimal number, @Nullable Integer formatId, String format) {
        String digits = BigDecimal.valueOf(number.doubleValue())
                .round(PRECISION)
                .stripTrailingZeros()
                .toPlainString();
        if (CONVERTING_ID.matcher(String.valueOf(formatId)).matches()
                || CONVERTING_FORMAT
                        .matcher(FORMAT_LITERAL.matcher(format).replaceAll(""))
                        .find()) {
            return new Cell(
                    digits, "has become a date, a time or a fraction; format the cell as text, and type it again");
        }
        boolean isPadded = format.matches("0+") && digits.matches("[0-9]+");
        return Cell.of(isPadded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits);
    }
}

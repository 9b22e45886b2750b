package io.signfleet.service.sheet;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.ContentException;
import io.signfleet.drivers.Model;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.CellText;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.screen.ScreenInput;
import io.signfleet.service.screen.StoredScreen;
import io.signfleet.transport.LinkAddress;
import jakarta.validation.Validator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row, read as a screen. What is wrong with a cell goes to the faults, and the other cells are still read. */
final class Entry {
    private static final int MAX_CELL = 400;
    private static final int MAX_TAGS_CELL = Api.MAX_TAGS * (2 * Api.MAX_TAG + 5);

    final Row row;
    final String name;

    /** The screen's id where the file was exported. People's own lists have other things under that heading. */
    final @Nullable Long id;

    /** Null if the cells that name it are at fault. */
    final @Nullable Card card;

    private final Header header;
    private final Faults faults;
    private final @Nullable Model model;
    private final @Nullable LinkAddress link;
    private final @Nullable Integer address;

    Entry(Table table, Row row, Faults faults) {
        this.header = table.header();
        this.row = row;
        this.faults = faults;
        model = read(Column.MODEL, Spelling::model);
        link = read(Column.LINK, Spelling::link);
        address = read(Column.ADDRESS, Numbers::whole);
        card = model == null || link == null || faults.anyIn(row)
                ? null
                : new Card(link.endpoint(), requireNonNullElse(address, model.factoryAddress()));
        name = requireNonNullElse(read(Column.NAME, text -> text), "");
        String number = header.cellOf(row, Column.ID).text().strip();
        id = number.matches("[0-9]{1,18}") ? Long.valueOf(number) : null;
        IntStream.range(table.width(), row.cells().size())
                .filter(i -> !row.at(i).isEmpty())
                .findFirst()
                .ifPresent(
                        i -> faults.add(
                                row,
                                i,
                                "body",
                                "has more cells than there are headings; put quotation marks round a text or number that has the separator in it"));
    }

    /** What the screen is to be, unless the row has a fault. A column that the file lacks leaves its field as stored. */
    Optional<StoredScreen> applyTo(Optional<StoredScreen> stored, ProgramNames programs, Validator validator) {
        // A cell that is at fault has had its error, and any stand-in will do.
        var input = new ScreenInput(
                name,
                model == null ? "" : model.name(),
                link == null ? "" : link.toString(),
                header.has(Column.ADDRESS)
                        ? address
                        : stored.map(StoredScreen::address).orElse(null),
                requireNonNullElse(read(Column.WIDTH, Numbers::whole), 1),
                requireNonNullElse(read(Column.HEIGHT, Numbers::whole), 1),
                requireNonNullElse(
                        read(Column.COLORS, Spelling::colors, stored.map(StoredScreen::colors)),
                        ScreenInput.DEFAULT_COLORS),
                requireNonNullElse(
                        read(Column.TIME_ZONE, Spelling::timeZone, stored.map(StoredScreen::timeZone)),
                        ScreenInput.DEFAULT_ZONE),
                Api.tags(read(Column.TAGS, Tags::read, stored.map(StoredScreen::tags))),
                fallback(stored.map(StoredScreen::fallbackProgramId), programs),
                read(Column.LATITUDE, Numbers::decimal, stored.map(StoredScreen::latitude)),
                read(Column.LONGITUDE, Numbers::decimal, stored.map(StoredScreen::longitude)));
        validator
                .validate(input)
                .forEach(broken -> faults.add(
                        row, broken.getPropertyPath().iterator().next().getName(), broken.getMessage()));
        if (faults.anyIn(row)) {
            return Optional.empty();
        }
        try {
            return Optional.of(StoredScreen.of(stored.map(StoredScreen::id).orElse(0L), input));
        } catch (ProblemException e) {
            faults.add(row, e);
        } catch (ContentException e) {
            faults.add(row, e.field(), e.problem());
        }
        return Optional.empty();
    }

    private @Nullable Long fallback(Optional<Long> kept, ProgramNames programs) {
        return header.has(Column.FALLBACK_PROGRAM_ID)
                ? read(Column.FALLBACK_PROGRAM_ID, text -> programs.checked(Numbers.whole(text)))
                : read(Column.FALLBACK_PROGRAM, text -> programs.idOf(text, kept.orElse(null)), kept);
    }

    private <T> @Nullable T read(Column column, Function<String, T> parser, Optional<T> kept) {
        return header.has(column) ? read(column, parser) : kept.orElse(null);
    }

    /** Null for a cell that is empty, or at fault. */
    private <T> @Nullable T read(Column column, Function<String, T> parser) {
        Cell cell = header.cellOf(row, column);
        int limit = column == Column.TAGS ? MAX_TAGS_CELL : MAX_CELL;
        try {
            if (cell.fault() != null) {
                faults.add(row, column, cell.fault());
            } else if (cell.text().strip().length() > limit) {
                faults.add(row, column, "is far too long");
            } else if (!cell.isEmpty()) {
                return parser.apply(CellText.read(cell.text()));
            } else if (Column.REQUIRED.contains(column)) {
                faults.add(row, column, "must not be blank");
            }
        } catch (IllegalArgumentException e) {
            faults.add(row, column, String.valueOf(e.getMessage()));
        } catch (ProblemException e) {
            faults.add(row, e);
        }
        return null;
    }
}

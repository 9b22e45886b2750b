package io.signfleet.service.program;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.signfleet.content.Align;
import io.signfleet.content.BitmapFont;
import io.signfleet.content.ClockFormat;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Picture;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Place;
import io.signfleet.content.Program;
import io.signfleet.content.QrZone;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TimerFormat;
import io.signfleet.content.TimerZone;
import io.signfleet.content.Zone;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.signfleet.service.upload.Uploads;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A zone as the API takes it and the database keeps it. Its type decides which other fields it may have. With no box it
 * fills the screen.
 *
 * @param text of a text zone with one page, or of a QR code. In a text zone, <code>{{name}}</code> shows a live value.
 * @param hold seconds for each page
 * @param format of a clock, such as {@code yyyy-MM-dd HH:mm}, or of a timer, such as {@code d 'days' HH:mm}
 * @param language of a clock's weekdays and months
 * @param instant to which a countdown runs, or from which a count-up does
 * @param file the id of a stored picture
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ZoneInput(
        @NotNull ZoneType type,
        @Size(max = TextZone.MAX_CHARACTERS) @Nullable String text,
        @Size(max = TextZone.MAX_PAGES) @Nullable List<String> pages,
        @Nullable Color color,
        @Nullable Integer size,
        @Nullable Align align,
        @Nullable Effect effect,
        @Nullable Integer speed,
        @Nullable Integer hold,
        @Nullable String format,
        @Size(max = 35) @Nullable String language,
        @Nullable Instant instant,
        @Size(max = 64) @Nullable String file,
        @Valid @Nullable BoxInput box) {

    public enum ZoneType {
        TEXT("text", "pages", "color", "size", "align", "effect", "speed", "hold"),
        CLOCK("format", "language", "color", "size", "align"),
        COUNTDOWN("instant", "format", "color", "size", "align"),
        COUNT_UP("instant", "format", "color", "size", "align"),
        PICTURE("file"),
        QR("text", "color");

        @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
        private final List<String> fields;

        ZoneType(String... fields) {
            this.fields = List.of(fields);
        }
    }

    /** The program that these zones make, or a {@link ContentException} that names the field at fault. It may be slow. */
    static Program toProgram(List<ZoneInput> zones, Map<String, byte[]> files) {
        return new Program(IntStream.range(0, zones.size())
                .mapToObj(i -> ContentException.at(
                        "zones[" + i + "]", () -> zones.get(i).toZone(files)))
                .toList());
    }

    static Set<String> filesIn(Stream<ZoneInput> zones) {
        return zones.map(ZoneInput::file).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    /** Checks the zones, with the pictures that they name. */
    public static Uni<Program> load(Transaction tx, List<ZoneInput> zones) {
        return Uploads.byId(tx, filesIn(zones.stream())).chain(files -> Blocking.call(() -> toProgram(zones, files)));
    }

    /** What it says or is, for naming a message. */
    public String summary() {
        return requireNonNullElse(text, pages == null ? Names.of(type) : String.join(" ", pages));
    }

    private Zone toZone(Map<String, byte[]> files) {
        refuseOtherFields();
        BoxInput given = box;
        Place place = given == null ? Place.FULL : ContentException.at("box", given::toPlace);
        return switch (type) {
            case TEXT ->
                LiveZone.orPlain(new TextZone(
                        textPages(),
                        style(),
                        requireNonNullElse(effect, Effect.AUTO),
                        requireNonNullElse(speed, TextZone.DEFAULT_SPEED),
                        requireNonNullElse(hold, TextZone.DEFAULT_HOLD_SECONDS),
                        place));
            case CLOCK ->
                new ClockZone(
                        ClockFormat.parse(requireNonNullElse(format, "HH:mm")),
                        Locale.forLanguageTag(requireNonNullElse(language, "en")),
                        style(),
                        place);
            case COUNTDOWN -> timer(TimerZone.Count.DOWN, place);
            case COUNT_UP -> timer(TimerZone.Count.UP, place);
            case PICTURE -> new PictureZone(picture(required("file", file), files), place);
            case QR -> new QrZone(required("text", text), requireNonNullElse(color, Color.WHITE), place);
        };
    }

    private void refuseOtherFields() {
        for (String field : Json.fieldsOf(this)) {
            if (!field.equals("type") && !field.equals("box") && !type.fields.contains(field)) {
                throw new ContentException(
                        field, "is not for a " + Names.of(type) + " zone, which has " + String.join(", ", type.fields));
            }
        }
    }

    private List<String> textPages() {
        if (pages != null && text != null) {
            throw new ContentException("pages", "stands in place of text; give one of the two");
        }
        return pages != null ? pages : List.of(required("text", text));
    }

    private Style style() {
        return new Style(
                requireNonNullElse(color, Color.RED),
                requireNonNullElse(size, BitmapFont.HEIGHT),
                requireNonNullElse(align, Align.CENTER));
    }

    private TimerZone timer(TimerZone.Count count, Place place) {
        return new TimerZone(
                count,
                required("instant", instant),
                TimerFormat.parse(requireNonNullElse(format, "d HH:mm")),
                style(),
                place);
    }

    private static Picture picture(String id, Map<String, byte[]> files) {
        byte[] bytes = files.get(id);
        if (bytes == null) {
            throw new ContentException("file", Uploads.missing(id));
        }
        try {
            return Picture.decode(bytes);
        } catch (ContentException e) {
            throw new ContentException("file", e.problem());
        }
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new ContentException(field, "must not be null");
        }
        return value;
    }
}

package io.signfleet.content;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The screen's local date or time, in the Gregorian calendar.
 *
 * @param language of the names of weekdays and months
 */
public record ClockZone(
        ClockFormat format,
        Locale language,
        @Override Style style,
        @Override Place place) implements TickingZone {
    private static final Set<String> LANGUAGES = Stream.of(Locale.getAvailableLocales())
            .map(Locale::getLanguage)
            .filter(code -> !code.isEmpty())
            .collect(Collectors.toUnmodifiableSet());

    public ClockZone {
        if (!LANGUAGES.contains(language.getLanguage())) {
            throw new ContentException("language", "must be a language tag such as en, zh or de-CH");
        }
        // Refuses names that the font lacks now, rather than on the day that they come up.
        format.fields().stream().filter(ClockField::isName).forEach(field -> field.names(language));
    }

    /** Centred, in English, filling the screen. */
    public static ClockZone of(String pattern, Color color) {
        return new ClockZone(ClockFormat.parse(pattern), Locale.ENGLISH, Style.of(color), Place.FULL);
    }

    @Override
    public ClockZone in(Place place) {
        return new ClockZone(format, language, style, place);
    }

    @Override
    public String textAt(ZonedDateTime now) {
        return format.fill(field -> field.textAt(now.toLocalDateTime(), language));
    }

    /** A change to or from summer time always counts, though it may leave the text as it is. */
    @Override
    public Optional<Instant> staleAt(ZonedDateTime now) {
        Instant next = format.fields().stream()
                .map(field -> field.nextChange(now.toLocalDateTime()).toInstant(now.getOffset()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        ZoneOffsetTransition shift = now.getZone().getRules().nextTransition(now.toInstant());
        return Optional.of(shift != null && shift.getInstant().isBefore(next) ? shift.getInstant() : next);
    }

    @Override
    public String widestText(ZonedDateTime now, ToIntFunction<String> width) {
        return format.fill(field -> field.widestText(language, width));
    }
}

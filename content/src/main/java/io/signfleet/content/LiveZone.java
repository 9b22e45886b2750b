package io.signfleet.content;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text that shows {@linkplain Values values} where it says {@code {{name}}}. Drivers keep it in RAM. */
public record LiveZone(TextZone template) implements Zone {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{ *(" + Value.NAME + ") *}}");

    /**
     * What a live zone reads at one moment.
     *
     * @param text empty if nothing is left to see, so that the zone is dark
     * @param staleAt when the first of the values in it goes stale
     */
    public record Filling(Optional<TextZone> text, Optional<Instant> staleAt) {}

    /** A live zone if the text names any value, or else the text as it is. */
    public static Zone orPlain(TextZone text) {
        var live = new LiveZone(text);
        return live.names().isEmpty() ? text : live;
    }

    public Set<String> names() {
        return template.pages().stream()
                .flatMap(page -> PLACEHOLDER.matcher(page).results())
                .map(match -> match.group(1))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Values that make the text longer than a zone may be count as stale. */
    public Filling at(Values values, Instant now) {
        // Each value is asked for once, so that its text and its time belong together.
        var known = names().stream().collect(Collectors.toMap(name -> name, values::named));
        Optional<Instant> staleAt = known.values().stream()
                .flatMap(Optional::stream)
                .flatMap(value -> value.staleAt().stream())
                .filter(now::isBefore)
                .min(Comparator.naturalOrder());
        try {
            Values asked = name -> known.getOrDefault(name, Optional.empty());
            return new Filling(fill(asked, value -> value.isStaleAt(now) ? value.fallback() : value.text()), staleAt);
        } catch (ContentException tooLong) {
            return new Filling(fallback(values).text(), staleAt);
        }
    }

    /** As if all its values were stale. It is for a card that has no room for them, and must not keep the old ones. */
    public Filling fallback(Values values) {
        try {
            return new Filling(fill(values, Value::fallback), Optional.empty());
        } catch (ContentException tooLong) {
            return new Filling(Optional.empty(), Optional.empty());
        }
    }

    @Override
    public Place place() {
        return template.place();
    }

    @Override
    public LiveZone in(Place place) {
        return new LiveZone(template.in(place));
    }

    private Optional<TextZone> fill(Values values, Function<Value, String> textOf) {
        List<String> pages = template.pages().stream()
                .map(page -> PLACEHOLDER
                        .matcher(page)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                values.named(match.group(1)).map(textOf).orElse(Value.DEFAULT_FALLBACK))))
                .filter(page -> page.codePoints().anyMatch(Characters::hasInk))
                .toList();
        return pages.isEmpty() ? Optional.empty() : Optional.of(template.withPages(pages));
    }
}

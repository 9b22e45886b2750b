package io.signfleet.service.json;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Enum constants as the API and the database spell them: {@code IN_SYNC} is {@code in-sync}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return of(constant.name());
    }

    public static String of(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String name) {
        return EnumSet.allOf(type).stream()
                .filter(constant -> of(constant).equals(name))
                .findFirst();
    }

    /** What to say of a name that is none of these. */
    public static String mustBeOneOf(Class<?> enumType) {
        return Stream.of(enumType.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .collect(Collectors.joining(", ", "must be one of ", ""));
    }
}

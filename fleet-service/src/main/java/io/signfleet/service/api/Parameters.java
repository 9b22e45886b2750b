package io.signfleet.service.api;

import io.signfleet.service.json.Names;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. Left alone, the framework answers a malformed one with a 404 that does not name it. */
@Provider
public class Parameters implements ParamConverterProvider {
    /** What a value of this type must look like. */
    static String expectation(Class<?> type) {
        if (type.isEnum()) {
            return Names.mustBeOneOf(type);
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer", "long", "Long" -> "must be a whole number";
            case "double", "Double" -> "must be a number, such as 52.52";
            case "TimeOfDay" -> "must be text, such as 07:30 or sunset-30";
            case "boolean", "Boolean" -> "must be true or false";
            case "Bytes" -> "must be pairs of hex digits";
            case "LocalDateTime" -> "must be a local time, such as 2027-01-31T08:00:00";
            case "Duration" -> "must be a duration, such as PT2.5S";
            case "String" -> "must be text";
            case "LocalDate" -> "must be a date, such as 2027-01-31";
            case "LocalTime" -> "must be a time of day from 00:00 to 23:59";
            case "Instant" -> "must be an instant, such as 2027-01-31T08:00:00Z";
            default -> Collection.class.isAssignableFrom(type) ? "must be a list" : "must be one JSON object";
        };
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        Optional<String> name = Stream.of(annotations)
                .filter(QueryParam.class::isInstance)
                .map(annotation -> ((QueryParam) annotation).value())
                .findFirst();
        return name.isEmpty() ? null : new Converter<>(name.get(), type);
    }

    private record Converter<T>(String name, Class<T> type) implements ParamConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive.
        public T fromString(String text) {
            try {
                return (T) parse(text);
            } catch (NumberFormatException | DateTimeException | NoSuchElementException e) {
                throw ProblemException.onField(400, name, expectation(type));
            }
        }

        private Object parse(String text) {
            if (type.isEnum()) {
                return Stream.of(type.getEnumConstants())
                        .filter(constant -> Names.of((Enum<?>) constant).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
            return switch (type.getSimpleName()) {
                case "int", "Integer" -> Integer.valueOf(text);
                case "long", "Long" -> Long.valueOf(text);
                case "boolean", "Boolean" ->
                    Stream.of(true, false)
                            .filter(truth -> truth.toString().equals(text))
                            .findFirst()
                            .orElseThrow();
                case "LocalDate" -> LocalDate.parse(text.matches("[0-9-]{10}") ? text : "");
                case "Instant" -> OffsetDateTime.parse(text).toInstant();
                default -> text;
            };
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}

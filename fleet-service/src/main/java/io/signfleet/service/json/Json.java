package io.signfleet.service.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** JSON to and from the database: rows, batches of parameters, and stored documents. Keys are snake_case, like columns. */
public final class Json {
    private static final ObjectMapper STORED =
            withCommonSpelling(new ObjectMapper()).setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    /** The escape for a NUL, after any number of escaped backslashes. */
    private static final Pattern NUL = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\\\u0000");

    private Json() {}

    /** What the API's JSON shares with the database's. */
    public static ObjectMapper withCommonSpelling(ObjectMapper mapper) {
        mapper.configOverride(LocalDate.class).setFormat(JsonFormat.Value.forLeniency(false));
        return mapper.registerModule(new JavaTimeModule())
                // Writes 22:00 rather than 22:00:00.
                .registerModule(new SimpleModule("times").addSerializer(LocalTime.class, ToStringSerializer.instance))
                .setEnumNamingStrategy(EnumNamingStrategies.KebabCaseStrategy.INSTANCE)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    }

    public static String write(Object value) {
        try {
            // PostgreSQL refuses a NUL in any JSON, and a card may put one in any text that it sends.
            String json = STORED.writeValueAsString(value);
            return json.contains("\\u0000") ? NUL.matcher(json).replaceAll("$1\uFFFD") : json;
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The keys that a record has when it is written. */
    public static List<String> fieldsOf(Record record) {
        return STORED.valueToTree(record).properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json, STORED.constructType(type));
    }

    public static <T> List<T> readList(String json, Class<T> element) {
        return read(json, STORED.getTypeFactory().constructCollectionType(List.class, element));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // Both callers build the type from their own T.
    private static <T> T read(String json, JavaType type) {
        try {
            return STORED.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

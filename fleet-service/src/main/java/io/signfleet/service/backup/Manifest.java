package io.signfleet.service.backup;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What an archive holds. Later releases read it, so a field may be added but never changed.
 *
 * <pre>
 * tables/NAME.tsv   one for each table, in the text format of PostgreSQL's COPY
 * manifest.json     last, as it has their checksums
 * </pre>
 *
 * @param format rises when an older release could no longer read the archive
 * @param schema the number of the database's last migration
 * @param signfleet the version that wrote it
 * @param takenAt the moment that it shows
 * @param sequences the last number that each has given
 */
public record Manifest(
        int format, int schema, String signfleet, Instant takenAt, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    /** Not the service's own mapper, whose settings follow the API's needs. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .enable(SerializationFeature.INDENT_OUTPUT)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    /** The checksum is of its entry, unpacked. */
    public record Table(String name, List<String> columns, long rows, String sha256) {}

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }
}

package io.signfleet.service.upload;

import io.signfleet.service.api.Api;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the stored files. */
public final class Uploads {

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(String id, byte[] bytes) {}

    private Uploads() {}

    /** The bytes of those ids that exist. */
    public static Uni<Map<String, byte[]>> byId(Transaction tx, Set<String> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        Object array = ids.toArray(String[]::new);
        return tx.rows(Row.class, "select id, encode(bytes, 'base64') as bytes from upload where id = any(?1)", array)
                .map(rows -> rows.stream().collect(Collectors.toMap(Row::id, Row::bytes)));
    }

    /** What to say of an id that is not stored. */
    public static String missing(String id) {
        return "there is no file \"" + id + "\"; POST its bytes to " + Api.ROOT + "/files, and use the id that you get";
    }
}

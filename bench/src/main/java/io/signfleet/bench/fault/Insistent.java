package io.signfleet.bench.fault;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Timing;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** The API for a client that tries again while the service is down or says 503. Any other refusal ends the trial. */
record Insistent(Api api) {
    private static final int PAGE = 10_000;

    JsonObject get(String path) {
        return insist(again -> api.get(path));
    }

    List<JsonObject> list(String path) {
        List<JsonObject> all = new ArrayList<>();
        JsonObject page;
        do {
            page = get(path + "?limit=" + PAGE + "&offset=" + all.size());
            page.getJsonArray("items").forEach(item -> all.add((JsonObject) item));
        } while (all.size() < page.getInteger("total"));
        return all;
    }

    /** Gives the id. A try that was not answered may have worked, so the thing is first looked for by a field of its own. */
    long create(String path, String field, String value, String rest) {
        return insist(again -> (again ? list(path) : List.<JsonObject>of())
                        .stream()
                                .filter(thing -> value.equals(thing.getString(field)))
                                .findFirst()
                                .orElseGet(() -> api.post(path, "{'%s': '%s', %s}".formatted(field, value, rest))))
                .getLong("id");
    }

    void put(String path, String body) {
        insist(again -> api.send("PUT", path, body).join());
    }

    void delete(String path, long id) {
        insist(again -> again && list(path).stream().noneMatch(thing -> thing.getLong("id") == id)
                ? ""
                : api.send("DELETE", path + "/" + id, "").join());
    }

    private static <T> T insist(Function<Boolean, T> attempt) {
        double end = Timing.now() + Timing.PATIENCE.toSeconds();
        for (boolean again = false; ; again = true) {
            try {
                return attempt.apply(again);
            } catch (CompletionException e) {
                boolean passing = e.getCause() instanceof IOException
                        || (e.getCause() instanceof Api.Refusal refusal && refusal.status == 503);
                if (!passing || Timing.now() > end) {
                    throw e;
                }
                Timing.pause(0.2);
            }
        }
    }
}

package io.signfleet.service.planner;

import io.signfleet.service.json.Json;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.Secrets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** JSON that is stored under its digest, so that equal content is one thing whichever campaigns it came from. */
record Document(String digest, String json) {
    static Document of(String json) {
        return new Document(Secrets.sha256(json).substring(0, 32), json);
    }

    /** Programs that take turns, each given as the JSON of its zones. Empty if there are none. */
    static Optional<Document> ofPrograms(List<String> programs) {
        return programs.isEmpty() ? Optional.empty() : Optional.of(of("[" + String.join(",", programs) + "]"));
    }

    static Document ofEmergency(Facts.Emergency emergency) {
        var zone =
                new TreeMap<>(Map.of("type", "text", "text", emergency.text(), "color", Names.of(emergency.color())));
        return of(Json.write(List.of(List.of(zone))));
    }
}

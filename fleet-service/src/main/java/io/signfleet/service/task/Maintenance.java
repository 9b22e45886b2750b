package io.signfleet.service.task;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.json.ActionJson;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.upload.Uploads;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a maintenance job asks, as it was given. It becomes an {@link Action} only together with a screen's model.
 *
 * @param files holds the one that the settings name, if they do
 */
public record Maintenance(String type, ObjectNode settings, Map<String, byte[]> files) {
    private static final int IDENTIFY_SECONDS = 10;

    public static Uni<Maintenance> load(Transaction tx, String type, ObjectNode settings) {
        Set<String> ids = fileIn(settings).map(Set::of).orElse(Set.of());
        return Uploads.byId(tx, ids).map(files -> new Maintenance(type, settings, files));
    }

    /** Whether the action differs from screen to screen of one model. */
    public boolean usesScreenName() {
        return type.equals(ActionJson.typeOf(Action.Identify.class));
    }

    /** The action, or a {@link ProblemException} that says why this screen cannot do it. */
    public Action actionFor(String screenName, Model model, Panel panel) {
        String screen = " (screen \"" + screenName + "\")";
        Class<? extends Action> kind = ActionJson.find(model, type)
                .orElseThrow(() ->
                        ProblemException.invalid("type", "a " + model.name() + " can do " + typesOf(model) + screen));
        Optional<byte[]> file = fileIn(settings)
                .map(id -> Optional.ofNullable(files.get(id))
                        .orElseThrow(
                                () -> ProblemException.invalid("settings." + ActionJson.FILE, Uploads.missing(id))));
        try {
            Action action = ActionJson.read(model, kind, withDefaults(screenName), file);
            model.check(action, panel);
            return action;
        } catch (ContentException e) {
            throw ProblemException.invalid("settings." + e.field(), e.problem() + screen);
        } catch (IOException e) {
            throw ProblemException.inJson("settings", e);
        }
    }

    private ObjectNode withDefaults(String screenName) {
        return usesScreenName()
                ? settings.objectNode()
                        .put("name", screenName)
                        .put("seconds", IDENTIFY_SECONDS)
                        .setAll(settings)
                : settings;
    }

    private static Optional<String> fileIn(ObjectNode settings) {
        return Optional.ofNullable(settings.get(ActionJson.FILE)).map(JsonNode::asText);
    }

    private static String typesOf(Model model) {
        return model.actions().stream().map(ActionJson::typeOf).collect(Collectors.joining(", ", "brightness, ", ""));
    }
}

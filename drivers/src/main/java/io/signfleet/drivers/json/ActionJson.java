package io.signfleet.drivers.json;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.ContentException;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Maintenance from JSON: a type such as {@code upload-font}, and its settings. A {@code command} has the settings
 * {@code name} and {@code fields}.
 */
public final class ActionJson {
    /** The one setting that is a file. The JSON names it as its keeper likes, and the bytes come beside it. */
    public static final String FILE = "file";

    private record CommandSettings(String name, Optional<JsonNode> fields) {}

    private ActionJson() {}

    public static String typeOf(Class<? extends Action> action) {
        return action.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    public static List<String> settingsOf(Class<? extends Action> action) {
        return fieldsOf(action == Action.Command.class ? CommandSettings.class : action);
    }

    public static List<String> fieldsOf(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    /** The model's action of this type, if it has one. */
    public static Optional<Class<? extends Action>> find(Model model, String type) {
        return model.actions().stream()
                .filter(action -> typeOf(action).equals(type))
                .findFirst();
    }

    /**
     * Reads an action's settings.
     *
     * @throws IOException Jackson's, with the path to a setting that is missing, unknown or of the wrong type
     * @throws ContentException if no command has the name
     */
    public static Action read(Model model, Class<? extends Action> type, ObjectNode settings, Optional<byte[]> file)
            throws IOException {
        if (type == Action.Command.class) {
            return command(model, RecordJson.read(settings, CommandSettings.class, model));
        }
        ObjectNode complete = settings.deepCopy();
        file.ifPresent(
                bytes -> complete.putObject(FILE).put("bytes", HexFormat.of().formatHex(bytes)));
        return RecordJson.read(complete, type, model);
    }

    private static Action command(Model model, CommandSettings settings) throws IOException {
        CommandType type = model.commands().stream()
                .filter(known -> known.name().equalsIgnoreCase(settings.name)
                        || known.code().equalsIgnoreCase(settings.name))
                .findFirst()
                .orElseThrow(() -> new ContentException("name", "is not a command of a " + model.name()));
        try {
            JsonNode fields =
                    settings.fields.filter(given -> !given.isNull()).orElseGet(JsonNodeFactory.instance::objectNode);
            return new Action.Command(type, RecordJson.read(fields, type.type(), model));
        } catch (JsonMappingException e) {
            e.prependPath(settings, "fields");
            throw e;
        }
    }
}

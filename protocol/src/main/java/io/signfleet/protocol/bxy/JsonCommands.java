package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.REST;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON commands by name, in their envelope: {@code {"name": …, "input": …}} in UTF-8. */
final class JsonCommands {
    private static final List<Known<?>> KNOWN = List.of(
            new Known<>("UpdateDynamic", JsonCommand.UpdateDynamic.class, JsonCommand.UpdateDynamic.FORM),
            new Known<>("clearDynamic", JsonCommand.ClearDynamic.class, JsonCommand.ClearDynamic.FORM),
            new Known<>("systemBrightness", JsonCommand.SystemBrightness.class, JsonCommand.SystemBrightness.FORM),
            new Known<>("customBrightness", JsonCommand.CustomBrightness.class, JsonCommand.CustomBrightness.FORM));

    static final Codec<JsonCommand> CODEC =
            Wire.text(UTF_8, REST).as(JsonText::parse, JsonText::write).as(JsonCommands::read, JsonCommands::write);

    private JsonCommands() {}

    private record Known<C extends JsonCommand>(String name, Class<C> type, Form<C> form) {
        Json input(JsonCommand command) {
            return form.write().apply(type.cast(command));
        }
    }

    /** Onbon's documents spell the names in several cases. */
    private static Optional<Known<?>> named(String name) {
        return KNOWN.stream()
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static JsonCommand read(Json json) {
        Map<String, Json> envelope = Form.membersOf(json);
        String name = Form.within("name", () -> Form.TEXT.read().apply(JsonLayout.member(envelope, "name")));
        Optional<Known<?>> known = named(name);
        if (known.isEmpty()) {
            return new JsonCommand.Other(
                    name, Optional.ofNullable(envelope.get("input")).map(JsonText::write));
        }
        return known.get().form().read().apply(JsonLayout.member(envelope, "input"));
    }

    private static Json write(JsonCommand command) {
        if (command instanceof JsonCommand.Other other) {
            if (named(other.name()).isPresent()) {
                throw new WireException("name", other.name() + " has a record of its own");
            }
            return envelope(
                    other.name(), Form.within("input", () -> other.input().map(JsonText::parse)));
        }
        Known<?> known = KNOWN.stream()
                .filter(candidate -> candidate.type().isInstance(command))
                .findFirst()
                .orElseThrow();
        return envelope(known.name(), Optional.of(known.input(command)));
    }

    private static Json envelope(String name, Optional<Json> input) {
        Map<String, Json> members = new LinkedHashMap<>();
        members.put("name", new Json.Text(name));
        input.ifPresent(present -> members.put("input", present));
        return new Json.Members(members);
    }
}

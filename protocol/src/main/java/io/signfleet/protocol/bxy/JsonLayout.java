package io.signfleet.protocol.bxy;

import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.WireException;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A record's members in a JSON object, stated once for both directions, as a {@link Layout} states bytes. Members that
 * it does not list are ignored when read.
 */
final class JsonLayout<R extends Record> {
    private final Class<R> type;
    private final List<RecordComponent> components;
    private final Map<String, Function<R, Json>> writers = new LinkedHashMap<>();
    private final Map<String, Function<Map<String, Json>, Object>> readers = new HashMap<>();

    JsonLayout(Class<R> type) {
        this.type = type;
        components = List.of(type.getRecordComponents());
    }

    /** A member that is always sent the same, and ignored when read. */
    JsonLayout<R> fixed(String key, String value) {
        writers.put(key, record -> new Json.Text(value));
        return this;
    }

    /** The component {@code name}, as the member {@code key}. Errors name the component. */
    JsonLayout<R> field(String name, String key, Form<?> form) {
        @SuppressWarnings("unchecked") // The record's constructor checks the type of what was read.
        Form<Object> untyped = (Form<Object>) form;
        RecordComponent component = components.stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(type.getSimpleName() + " has no component " + name));
        writers.put(key, record -> Form.within(name, () -> untyped.write().apply(valueOf(component, record))));
        readers.put(name, members -> Form.within(name, () -> untyped.read().apply(member(members, key))));
        return this;
    }

    Form<R> build() {
        if (readers.size() != components.size()) {
            throw new IllegalStateException(type.getSimpleName() + " lists only " + readers.keySet());
        }
        return new Form<>(this::read, this::write);
    }

    static Json member(Map<String, Json> members, String key) {
        Json member = members.get(key);
        if (member == null) {
            throw new WireException("\"" + key + "\" is missing");
        }
        return member;
    }

    private R read(Json json) {
        Map<String, Json> members = Form.membersOf(json);
        Object[] values = components.stream()
                .map(component ->
                        requireNonNull(readers.get(component.getName())).apply(members))
                .toArray();
        Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof WireException refusal ? refusal : new IllegalStateException(e);
        }
    }

    private Json write(R record) {
        Map<String, Json> members = new LinkedHashMap<>();
        writers.forEach((key, writer) -> members.put(key, writer.apply(record)));
        return new Json.Members(members);
    }

    private static Object valueOf(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

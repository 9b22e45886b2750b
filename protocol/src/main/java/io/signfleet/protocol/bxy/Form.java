package io.signfleet.protocol.bxy;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How one kind of value stands in a player's JSON, where numbers and flags are strings too. */
record Form<T>(Function<Json, T> read, Function<T, Json> write) {
    static final Form<String> TEXT =
            new Form<>(json -> expect(Json.Text.class, "a string", json).value(), Json.Text::new);

    static final Form<Boolean> BIT = inOrder(List.of(false, true));

    static final Form<Bytes> BASE64 =
            TEXT.as(Form::fromBase64, bytes -> Base64.getEncoder().encodeToString(bytes.toArray()));

    <U> Form<U> as(Function<T, U> fromJson, Function<U, T> toJson) {
        return new Form<>(read.andThen(fromJson), toJson.andThen(write));
    }

    /** This value, or an empty string for none. */
    Form<Optional<T>> orEmpty() {
        Json none = new Json.Text("");
        return new Form<>(
                json -> json.equals(none) ? Optional.empty() : Optional.of(read.apply(json)),
                value -> value.map(write).orElse(none));
    }

    /** An array of from {@code min} to {@code max} such values. */
    Form<List<T>> list(int min, int max) {
        return new Form<>(
                json -> each(expect(Json.Items.class, "an array", json).items(), min, max, read),
                values -> new Json.Items(each(values, min, max, write)));
    }

    static Form<Integer> number(int min, int max) {
        return TEXT.as(
                text -> {
                    if (!text.matches("-?[0-9]{1,9}")) {
                        throw new WireException("\"" + text + "\" is not a whole number");
                    }
                    return inRange(Integer.parseInt(text), min, max);
                },
                value -> Integer.toString(inRange(value, min, max)));
    }

    /** Values that travel as their place in a list. */
    static <T> Form<T> inOrder(List<T> values) {
        return number(0, values.size() - 1).as(values::get, values::indexOf);
    }

    static Map<String, Json> membersOf(Json json) {
        return expect(Json.Members.class, "an object", json).members();
    }

    /** Runs a step, and puts {@code name} before the field of its error. */
    static <T> T within(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (WireException e) {
            String inner = e.field();
            String problem =
                    String.valueOf(e.getMessage()).substring(inner.isEmpty() ? 0 : inner.length() + ": ".length());
            throw new WireException(name + (inner.isEmpty() || inner.startsWith("[") ? "" : ".") + inner, problem);
        }
    }

    private static <A, B> List<B> each(List<A> items, int min, int max, Function<A, B> convert) {
        if (items.size() < min || items.size() > max) {
            throw new WireException("has " + items.size() + " items, not " + (min == max ? "" : min + " to ") + max);
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> within("[" + i + "]", () -> convert.apply(items.get(i))))
                .toList();
    }

    private static <J extends Json> J expect(Class<J> type, String noun, Json json) {
        if (!type.isInstance(json)) {
            throw new WireException("is not " + noun);
        }
        return type.cast(json);
    }

    private static int inRange(int value, int min, int max) {
        if (value < min || value > max) {
            throw new WireException(value + " is outside " + min + " to " + max);
        }
        return value;
    }

    private static Bytes fromBase64(String text) {
        try {
            return Bytes.of(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException e) {
            throw new WireException("is not base64");
        }
    }
}

package io.signfleet.protocol.wire;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Records of one family told apart by a code: a table of commands, or the forms of one field. */
public final class Choice<T> {
    private final String noun;
    private final Map<Integer, Layout<? extends T>> layouts;
    private final Map<Class<?>, Integer> codes = new HashMap<>();

    private Choice(String noun, Map<Integer, Layout<? extends T>> layouts) {
        this.noun = noun;
        this.layouts = layouts;
        layouts.forEach((code, layout) -> codes.put(layout.type(), code));
    }

    /** An empty table. The noun names its entries in errors. */
    public static <T> Choice<T> of(String noun) {
        return new Choice<>(noun, Map.of());
    }

    /** This table with one more entry. */
    public Choice<T> when(int code, Layout<? extends T> layout) {
        Map<Integer, Layout<? extends T>> more = new HashMap<>(layouts);
        if (more.put(code, layout) != null) {
            throw new IllegalStateException("%s %02X is listed twice".formatted(noun, code));
        }
        return new Choice<>(noun, more);
    }

    /** Every entry's record, by its code. */
    public SortedMap<Integer, Class<?>> types() {
        SortedMap<Integer, Class<?>> types = new TreeMap<>();
        codes.forEach((type, code) -> types.put(code, type));
        return types;
    }

    public boolean knows(int code) {
        return layouts.containsKey(code);
    }

    public int codeOf(T value) {
        Integer code = codes.get(value.getClass());
        if (code == null) {
            throw new WireException(value.getClass().getSimpleName() + " is not a known " + noun);
        }
        return code;
    }

    /** The fields of the entry with this code, without the code itself. */
    @SuppressWarnings("unchecked") // Values are written only with the layout that codeOf() picked by their class.
    public Codec<T> fieldsOf(int code) {
        Layout<? extends T> layout = layouts.get(code);
        if (layout == null) {
            throw new WireException("%02X is not a known %s".formatted(code, noun));
        }
        return (Codec<T>) layout;
    }

    /** The code, and the entry's fields straight after it. */
    public Codec<T> after(Codec<Integer> tag) {
        return Codec.of(in -> fieldsOf(tag.read(in)).read(in), (value, out) -> {
            int code = codeOf(value);
            tag.write(code, out);
            fieldsOf(code).write(value, out);
        });
    }
}

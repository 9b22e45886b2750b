package io.signfleet.protocol.wire;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A record's fields in wire order, stated once for both directions:
 *
 * <pre>{@code
 * Layout.of(StartWrite.class)
 *         .reserved(2)
 *         .field("overwrite", FLAG)
 *         .field("name", FileName.CODEC)
 *         .field("length", U32)
 *         .build();
 * }</pre>
 *
 * A layout that misses, repeats or misnames a component fails when it is built.
 */
public final class Layout<R> implements Codec<R> {
    private final Class<R> type;
    private final List<Row> rows;
    private final MethodHandle constructor;
    private final List<MethodHandle> accessors = new ArrayList<>();

    private Layout(Class<R> type, List<Row> rows) {
        this.type = type;
        this.rows = rows;
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            var lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            constructor = lookup.findConstructor(type, MethodType.methodType(void.class, types))
                    .asType(MethodType.genericMethodType(types.length))
                    .asSpreader(Object[].class, types.length);
            for (RecordComponent component : components) {
                accessors.add(lookup.unreflect(component.getAccessor()).asType(MethodType.genericMethodType(1)));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot reach the components of " + type, e);
        }
    }

    public static <R extends Record> Builder<R> of(Class<R> type) {
        return new Builder<>(type);
    }

    Class<R> type() {
        return type;
    }

    @Override
    public R read(WireReader in) {
        Object[] values = new Object[accessors.size()];
        for (Row row : rows) {
            try {
                row.read.accept(in, values);
            } catch (WireException e) {
                throw e.within(row.name);
            }
        }
        try {
            return type.cast((Object) constructor.invokeExact(values));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public void write(R record, WireWriter out) {
        Object[] values = new Object[accessors.size()];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = (Object) accessors.get(i).invokeExact((Object) record);
            }
        } catch (Throwable e) {
            throw unchecked(e);
        }
        for (Row row : rows) {
            try {
                row.write.accept(values, out);
            } catch (WireException e) {
                throw e.within(row.name);
            }
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
    }

    /** One row of the manual's table. Both directions work on the record's component values, by position. */
    private record Row(String name, BiConsumer<WireReader, Object[]> read, BiConsumer<Object[], WireWriter> write) {}

    public static final class Builder<R> {
        private final Class<R> type;
        private final List<String> components;
        private final Set<String> placed = new HashSet<>();
        private final Set<String> measured = new HashSet<>();
        private final List<Row> rows = new ArrayList<>();

        private Builder(Class<R> type) {
            this.type = type;
            this.components = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        }

        /** Bytes that are sent as zeros and ignored when read. */
        public Builder<R> reserved(int count) {
            return row("reserved", (in, values) -> in.skip(count), (values, out) -> out.repeat(0, count));
        }

        /** A value that is always sent the same, and ignored when read. */
        public <T> Builder<R> fixed(String name, Codec<T> codec, T value) {
            return row(name, (in, values) -> codec.read(in), (values, out) -> codec.write(value, out));
        }

        public Builder<R> field(String name, Codec<?> codec) {
            int slot = slotOf(name);
            if (!placed.add(name)) {
                throw new IllegalStateException(type.getSimpleName() + " lists " + name + " twice");
            }
            @SuppressWarnings("unchecked") // The record's constructor checks the type of what was read.
            Codec<Object> untyped = (Codec<Object>) codec;
            BiConsumer<WireReader, Object[]> read = measured.contains(name)
                    ? (in, values) -> values[slot] = in.exactly((int) values[slot], untyped)
                    : (in, values) -> values[slot] = untyped.read(in);
            return row(name, read, (values, out) -> untyped.write(values[slot], out));
        }

        /** The length of a {@link Bytes} field that follows later. When reading, it waits in that field's slot. */
        public Builder<R> lengthOf(String name, Codec<Integer> length) {
            int slot = slotOf(name);
            measured.add(name);
            return row(
                    name,
                    (in, values) -> values[slot] = length.read(in),
                    (values, out) -> length.write(((Bytes) values[slot]).length(), out));
        }

        /** Whatever newer firmware appends to a reply. */
        public Builder<R> ignoreRest() {
            return row("rest", (in, values) -> in.skip(in.remaining()), (values, out) -> {});
        }

        public Layout<R> build() {
            if (placed.size() != components.size()) {
                throw new IllegalStateException(type.getSimpleName() + " lists only " + placed + " of " + components);
            }
            return new Layout<>(type, List.copyOf(rows));
        }

        private int slotOf(String name) {
            if (!components.contains(name)) {
                throw new IllegalStateException(type.getSimpleName() + " has no component " + name);
            }
            return components.indexOf(name);
        }

        private Builder<R> row(
                String name, BiConsumer<WireReader, Object[]> read, BiConsumer<Object[], WireWriter> write) {
            rows.add(new Row(name, read, write));
            return this;
        }
    }
}

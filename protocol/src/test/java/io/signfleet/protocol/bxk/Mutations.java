package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Random neighbours of a value or of its bytes. They reach every field, where wholly random input stops at the first. */
public record Mutations(Random random) {
    private static final int[] EDGES = {-1, 0, 1, 2, 7, 8, 15, 16, 100, 255, 256, 0x7FFF, 0x8000, 0xFFFF, 0x10000};

    /** The value with one of its fields, at any depth, changed. */
    @SuppressWarnings("unchecked") // Each kind of value is replaced by its own kind.
    public <T> T of(T value) {
        return (T) change(value);
    }

    /** The bytes with a few changed, and perhaps cut short or made longer. */
    public Bytes damaged(Bytes bytes) {
        int length = random.nextInt(3) == 0 ? random.nextInt(bytes.length() + 8) : bytes.length();
        byte[] array = Arrays.copyOf(bytes.toArray(), length);
        for (int i = random.nextInt(4); i > 0 && length > 0; i--) {
            array[random.nextInt(length)] = (byte) number();
        }
        return Bytes.of(array);
    }

    private Object change(Object value) {
        if (value instanceof Record record) {
            return changeComponent(record);
        } else if (value instanceof List<?> list) {
            return changeItem(list);
        } else if (value instanceof Optional<?> optional) {
            return random.nextInt(4) == 0 ? Optional.empty() : optional.map(this::change);
        } else if (value instanceof Enum<?> constant) {
            Object[] constants = constant.getDeclaringClass().getEnumConstants();
            return constants[random.nextInt(constants.length)];
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof Integer) {
            return number();
        } else if (value instanceof Long) {
            return (long) number() << random.nextInt(20);
        } else if (value instanceof Bytes bytes) {
            return damaged(bytes);
        } else if (value instanceof String text) {
            return changeCharacter(text);
        }
        return changeTime(value);
    }

    private Object changeTime(Object value) {
        var time = LocalDateTime.of(2000, 1, 1, 0, 0).plusSeconds(random.nextLong(99L * 365 * 86_400));
        if (value instanceof Duration) {
            return Duration.ofMillis(number() * 500L);
        } else if (value instanceof LocalTime) {
            return time.toLocalTime().truncatedTo(random.nextBoolean() ? ChronoUnit.MINUTES : ChronoUnit.SECONDS);
        }
        return value instanceof LocalDate ? time.toLocalDate() : time;
    }

    /** No zero is put in, as 01 and 1 are the same part of an IP address. */
    private String changeCharacter(String text) {
        var changed = new StringBuilder(text.isEmpty() ? " " : text);
        changed.setCharAt(random.nextInt(changed.length()), "129AFKZ |\"é欢".charAt(random.nextInt(12)));
        return changed.toString();
    }

    private List<Object> changeItem(List<?> list) {
        List<Object> items = new ArrayList<>(list);
        if (!items.isEmpty()) {
            int index = random.nextInt(items.size());
            items.set(index, change(items.get(index)));
            if (random.nextInt(5) == 0) {
                items.remove(items.size() - 1);
            }
        }
        return items;
    }

    private Object changeComponent(Record record) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Object[] values = new Object[components.length];
        int chosen = random.nextInt(Math.max(1, values.length));
        try {
            for (int i = 0; i < values.length; i++) {
                Object value = components[i].getAccessor().invoke(record);
                values[i] = i == chosen ? change(value) : value;
            }
            Class<?>[] types =
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return record.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof WireException refused ? refused : new IllegalStateException(e);
        }
    }

    private int number() {
        return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(256);
    }
}

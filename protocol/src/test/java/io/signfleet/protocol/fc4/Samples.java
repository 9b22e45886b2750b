package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random records of any command. It knows no ranges: it draws every field from its type alone, and draws again the
 * field that the encoder names in its refusal. So it also relies on every refusal naming its field.
 */
final class Samples {
    private static final List<String> TEXTS = List.of(
            "A",
            "u_On",
            "批处理1",
            "%HH:%mm",
            "啊齄\n\tx",
            "192.0.2.7",
            "255.255.255.0",
            "00:3B:FC:CC:F8:AD",
            "4A01F8AD1B46E7E6",
            "a|b",
            "");

    private final Random random;
    private final Map<String, Object> drawn = new HashMap<>();

    private Samples(Random random) {
        this.random = random;
    }

    static <T> T of(Class<T> type, Random random, Consumer<T> encoder) {
        var samples = new Samples(random);
        for (int attempt = 0; attempt < 5000; attempt++) {
            T value = type.cast(samples.draw(type, ""));
            try {
                encoder.accept(value);
                return value;
            } catch (WireException refusal) {
                String path = "." + refusal.field();
                assertThat(samples.drawn.keySet().removeIf(key -> key.startsWith(path) || path.startsWith(key)))
                        .as("%s names a field of %s", refusal, type)
                        .isTrue();
            }
        }
        throw new AssertionError("No " + type + " can be encoded");
    }

    /** With a few bytes changed, and sometimes another length. */
    static Bytes damaged(Bytes sound, Random random) {
        int length = random.nextInt(4) == 0 ? random.nextInt(sound.length() + 8) : sound.length();
        byte[] bytes = Arrays.copyOf(sound.toArray(), length);
        for (int changes = random.nextInt(4); changes > 0 && length > 0; changes--) {
            bytes[random.nextInt(length)] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
        }
        return Bytes.of(bytes);
    }

    static void assertReadOrRefused(Supplier<?> decoder) {
        Throwable thrown = catchThrowable(() -> assertThat(decoder.get()).isNotNull());
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(WireException.class);
        }
    }

    private Object draw(Type type, String path) {
        if (type instanceof ParameterizedType generic) {
            Type item = generic.getActualTypeArguments()[0];
            if (generic.getRawType() == Optional.class) {
                return choice(path, 2) == 0 ? Optional.empty() : Optional.of(draw(item, path));
            }
            if (item == DayOfWeek.class) {
                return Stream.of(DayOfWeek.values())
                        .filter(day -> choice(path + day, 2) == 0)
                        .toList();
            }
            return IntStream.range(0, choice(path, 4))
                    .mapToObj(index -> draw(item, path + "[" + index + "]"))
                    .toList();
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isInterface()) {
            return draw(plain.getPermittedSubclasses()[choice(path, plain.getPermittedSubclasses().length)], path);
        }
        return plain.isRecord() ? drawRecord(plain, path) : drawn.computeIfAbsent(path, key -> leaf(plain));
    }

    private Object drawRecord(Class<?> type, String path) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        while (true) {
            Object[] values = Stream.of(components)
                    .map(component -> draw(component.getGenericType(), path + "." + component.getName()))
                    .toArray();
            try {
                return type.getConstructor(types).newInstance(values);
            } catch (InvocationTargetException refusal) {
                assertThat(refusal).hasCauseInstanceOf(WireException.class);
                drawn.keySet().removeIf(key -> key.startsWith(path + "."));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot build a " + type, e);
            }
        }
    }

    private int choice(String path, int count) {
        return (int) drawn.computeIfAbsent(path + "#", key -> random.nextInt(count));
    }

    private Object leaf(Class<?> type) {
        if (type.isEnum()) {
            return pick(List.of(type.getEnumConstants()));
        }
        return switch (type.getSimpleName()) {
            case "boolean" -> random.nextBoolean();
            case "int", "Integer" ->
                random.nextInt(8) == 0 ? pick(List.of(0, 8, 9, 255, 9600, 115200, 0xFFFF)) : number();
            case "long" -> random.nextLong() >> random.nextInt(64);
            case "String" -> pick(TEXTS);
            case "Duration" -> Duration.ofMillis((long) number() * pick(List.of(0, 1, 10, 1000)));
            case "LocalTime" -> LocalTime.ofSecondOfDay(30L * random.nextInt(2880));
            case "LocalDateTime" -> LocalDateTime.of(2000, 1, 1, 0, 0).plusSeconds(random.nextInt());
            case "Bytes" -> {
                byte[] bytes = new byte[random.nextInt(1 << random.nextInt(12))];
                random.nextBytes(bytes);
                yield Bytes.of(bytes);
            }
            default -> throw new AssertionError(type + " is not a plain component type");
        };
    }

    /** Of any magnitude, the small as likely as the large. */
    private int number() {
        return random.nextInt() >> random.nextInt(32);
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}

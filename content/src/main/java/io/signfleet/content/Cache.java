package io.signfleet.content;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the values last used, up to a number of bytes. Safe for any thread. */
final class Cache<K, V> {
    /** Roughly what a key and its entry take, so that tiny values cannot pile up. */
    private static final int ENTRY_BYTES = 4096;

    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
    private final long maxBytes;
    private final ToLongBiFunction<K, V> bytesOf;
    private long bytes;

    Cache(long maxBytes, ToLongBiFunction<K, V> bytesOf) {
        this.maxBytes = maxBytes;
        this.bytesOf = bytesOf;
    }

    /** {@code make} runs outside the lock, so one slow value holds up no other. Two threads may both make the same. */
    V get(K key, Supplier<V> make) {
        V known = find(key);
        return known != null ? known : keep(key, make.get());
    }

    private synchronized @Nullable V find(K key) {
        return entries.get(key);
    }

    private synchronized V keep(K key, V value) {
        V known = entries.putIfAbsent(key, value);
        if (known != null) {
            return known;
        }
        bytes += ENTRY_BYTES + bytesOf.applyAsLong(key, value);
        Iterator<Map.Entry<K, V>> oldestFirst = entries.entrySet().iterator();
        while (bytes > maxBytes && entries.size() > 1) {
            Map.Entry<K, V> oldest = oldestFirst.next();
            bytes -= ENTRY_BYTES + bytesOf.applyAsLong(oldest.getKey(), oldest.getValue());
            oldestFirst.remove();
        }
        return value;
    }
}

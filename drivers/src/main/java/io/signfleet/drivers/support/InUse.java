package io.signfleet.drivers.support;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Shares what many cards need at the same time, such as a font cut into packets. It holds on to neither key nor value, so
 * it needs no limit: an entry goes when nobody else has the one or the other.
 */
public final class InUse<K, V> {
    private final Map<K, WeakReference<V>> entries = new WeakHashMap<>();

    /** The value must never change. */
    public synchronized V get(K key, Supplier<V> make) {
        WeakReference<V> known = entries.get(key);
        V value = known == null ? null : known.get();
        if (value == null) {
            value = make.get();
            // An equal key that is still there would stay, and take the new entry with it when it goes.
            entries.remove(key);
            entries.put(key, new WeakReference<>(value));
        }
        return value;
    }
}

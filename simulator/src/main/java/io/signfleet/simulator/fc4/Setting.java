package io.signfleet.simulator.fc4;

/** A value with a default in flash, and a current one in RAM. */
final class Setting<T> {
    private final T factory;
    private T saved;
    private T current;

    Setting(T factory) {
        this.factory = factory;
        saved = factory;
        current = factory;
    }

    T get() {
        return current;
    }

    T saved() {
        return saved;
    }

    void set(T value) {
        current = value;
    }

    void setDefault(T value) {
        saved = value;
    }

    /** For a setting that has one value only. */
    void keep(T value) {
        saved = value;
        current = value;
    }

    void restart() {
        current = saved;
    }

    void reset() {
        keep(factory);
    }
}

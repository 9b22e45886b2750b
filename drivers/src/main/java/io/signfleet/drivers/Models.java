package io.signfleet.drivers;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All drivers, and their models. */
public final class Models {
    private static final List<Driver> DRIVERS = ServiceLoader.load(Driver.class, Driver.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private static final List<Model> ALL =
            DRIVERS.stream().flatMap(driver -> driver.models().stream()).toList();

    private Models() {}

    public static List<Driver> drivers() {
        return DRIVERS;
    }

    public static List<Model> all() {
        return ALL;
    }

    /**
     * The model with the maker's name, in any letter case.
     *
     * @throws IllegalArgumentException with the names that are known
     */
    public static Model named(String name) {
        return pick(ALL, Model::name, "model", name);
    }

    /** As {@link #named}, for a family. */
    public static Driver family(String name) {
        return pick(DRIVERS, Driver::family, "family", name);
    }

    private static <T> T pick(List<T> all, Function<T, String> nameOf, String noun, String name) {
        for (T one : all) {
            if (nameOf.apply(one).equalsIgnoreCase(name.strip())) {
                return one;
            }
        }
        String known = all.stream().map(nameOf).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("\"" + name + "\" is not a known " + noun + "; use one of " + known);
    }
}

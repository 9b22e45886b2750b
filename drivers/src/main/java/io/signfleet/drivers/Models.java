package io.signfleet.drivers;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** The models of all drivers. */
public final class Models {
    private static final List<Model> ALL = ServiceLoader.load(Driver.class, Driver.class.getClassLoader()).stream()
            .flatMap(driver -> driver.get().models().stream())
            .toList();

    private Models() {}

    public static List<Model> all() {
        return ALL;
    }

    /**
     * The model with the maker's name, in any letter case.
     *
     * @throws IllegalArgumentException with the names that are known
     */
    public static Model named(String name) {
        for (Model model : ALL) {
            if (model.name().equalsIgnoreCase(name.strip())) {
                return model;
            }
        }
        String known = ALL.stream().map(Model::name).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("\"" + name + "\" is not a known model; use one of " + known);
    }
}

package io.signfleet.service.settings;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Reads settings by names such as {@code data-dir}, and refuses a wrong one in a line that names its variable. */
record Variables(Config config) {
    Optional<String> text(String name) {
        return config.getOptionalValue("signfleet." + name, String.class);
    }

    /** One that goes with another, which is set. */
    String needed(String name, String by) {
        return text(name).map(String::strip).orElseThrow(() -> wrong(name, "must be set along with " + variable(by)));
    }

    int number(String name, int fallback, int min, int max) {
        String text = text(name).orElse(String.valueOf(fallback)).strip();
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw wrong(name, "must be a whole number from " + min + " to " + max + ", not \"" + text + "\"");
        }
        return Integer.parseInt(text);
    }

    boolean flag(String name, boolean fallback) {
        String text = text(name).orElse(String.valueOf(fallback)).strip();
        if (!text.matches("(?i)true|false")) {
            throw wrong(name, "must be true or false, not \"" + text + "\"");
        }
        return Boolean.parseBoolean(text);
    }

    /** @param fault the rest of a sentence that starts with the variable's name */
    static StartupException wrong(String name, String fault) {
        return new StartupException(variable(name) + " " + fault + ".");
    }

    private static String variable(String name) {
        return "SIGNFLEET_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}

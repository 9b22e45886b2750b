package io.signfleet.service.settings;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where PostgreSQL is.
 *
 * @param location {@code postgresql://host:port/db}, with any options, and without the login
 */
public record DatabaseUrl(String location, String user, String password) {
    /** Not {@link URI}, which refuses host names with an underscore, as containers have. */
    private static final Pattern FORM = Pattern.compile(
            "postgres(?:ql)?://(?<user>[^:@/]+)(?::(?<password>.*))?@(?<place>[^@/]+/[^@/?]+(?:\\?[^@]*)?)");

    public static DatabaseUrl parse(String url) {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches()) {
            throw new StartupException("SIGNFLEET_DB_URL must look like postgresql://user:password@host:port/db.");
        }
        return new DatabaseUrl(
                "postgresql://" + parts.group("place"),
                decode(parts.group("user")),
                decode(requireNonNullElse(parts.group("password"), "")));
    }

    public String jdbc() {
        return "jdbc:" + location;
    }

    /** Leaves out the password. */
    @Override
    public String toString() {
        return location;
    }

    private static String decode(String part) {
        return Secrets.decodeLogin("SIGNFLEET_DB_URL", part);
    }
}

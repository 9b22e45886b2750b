package io.signfleet.service.settings;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.transport.Destinations;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The SMTP server that takes alerts.
 *
 * @param from the sender's address
 */
public record MailServer(String host, int port, Tls tls, Optional<String> user, String password, String from) {
    public enum Tls {
        NONE,
        /** A server that does not offer it is refused, as somebody on the way may have struck the offer out. */
        STARTTLS,
        /** From the first byte. */
        IMPLICIT
    }

    /** A bare address in ASCII, with nothing that means something in a header or an SMTP command. */
    public static final Pattern ADDRESS =
            Pattern.compile("[\\w!#$%&'*+/=?^`{|}~.-]{1,64}@[\\p{Alnum}][\\p{Alnum}.-]{0,188}");

    private static final Pattern FORM = Pattern.compile(
            "smtp(?<implicit>s)?://(?:(?<user>[^:/]+):(?<password>.*)@)?(?<host>[\\w.-]+|\\[[0-9a-fA-F:]+])(?::(?<port>[0-9]{1,5}))?/?(?<plain>\\?tls=none)?");

    public static MailServer parse(String url, String from) {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches()
                || Integer.parseInt(requireNonNullElse(parts.group("port"), "0")) > 65_535
                || (parts.group("implicit") != null && parts.group("plain") != null)) {
            throw Variables.wrong(
                    "smtp-url",
                    "must look like smtp://user:password@host:587, smtps://user:password@host or smtp://host?tls=none");
        }
        if (!ADDRESS.matcher(from.strip()).matches()) {
            throw Variables.wrong("mail-from", "must be the sender's bare address, such as signs@example.org");
        }
        Tls tls =
                parts.group("implicit") != null ? Tls.IMPLICIT : parts.group("plain") != null ? Tls.NONE : Tls.STARTTLS;
        return new MailServer(
                allowed(parts.group("host")).replaceAll("[\\[\\]]", ""),
                Optional.ofNullable(parts.group("port")).map(Integer::parseInt).orElse(usualPort(tls)),
                tls,
                Optional.ofNullable(parts.group("user")).map(MailServer::decode),
                decode(requireNonNullElse(parts.group("password"), "")),
                from.strip());
    }

    /** Leaves out the login. */
    @Override
    public String toString() {
        return host + ":" + port;
    }

    private static String allowed(String host) {
        try {
            return Destinations.check(host);
        } catch (IllegalArgumentException e) {
            throw Variables.wrong("smtp-url", "cannot be used: " + e.getMessage());
        }
    }

    private static int usualPort(Tls tls) {
        return switch (tls) {
            case NONE -> 25;
            case STARTTLS -> 587;
            case IMPLICIT -> 465;
        };
    }

    private static String decode(String part) {
        return Secrets.decodeLogin("SIGNFLEET_SMTP_URL", part);
    }
}

package io.signfleet.service.alert;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** How one try at sending ended. A mail that only some recipients were refused is delivered, and has a problem too. */
record Receipt(boolean delivered, @Nullable String problem) {
    static final Receipt DELIVERED = new Receipt(true, null);

    private static final int MAX_CAUSE = 300;

    static Receipt failed(String problem) {
        return new Receipt(false, problem);
    }

    /** The cause may be the other side's own words, so it is cut to one short line. */
    static Receipt failed(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String cause = requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .replaceAll("[\\p{Cc}\\p{Cs}\\s]+", " ");
        return failed("The message was not sent: " + cause.replaceFirst("^(.{" + MAX_CAUSE + "}).+", "$1…"));
    }
}

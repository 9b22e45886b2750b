package io.signfleet.drivers.ram;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.protocol.wire.WireException;
import java.util.Locale;
import java.util.Objects;

/** What to tell an operator when a card does not do as it was asked. */
public final class Failures {
    private Failures() {}

    public static CardException busy() {
        return new CardException(Kind.TEMPORARY, "stayed busy. Check that no other software is using it.");
    }

    public static CardException damaged() {
        return new CardException(Kind.TEMPORARY, "keeps receiving damaged frames. Check its cable.");
    }

    public static CardException memoryFull() {
        return new CardException(Kind.PERMANENT, "is out of memory. Use fewer pages or smaller pictures.");
    }

    static boolean isMemoryFull(Throwable failure) {
        return failure instanceof CardException
                && Objects.equals(failure.getMessage(), memoryFull().getMessage());
    }

    public static CardException cannotHold(String setting) {
        return new CardException(
                Kind.PERMANENT, "cannot be given " + setting + ", as its protocol has no command for that.");
    }

    public static CardException refused(Enum<?> error, String advice) {
        String reason = error.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return new CardException(Kind.PERMANENT, "refused the request (" + reason + "). " + advice);
    }

    public static CardException unreadable(WireException cause) {
        return new CardException(
                Kind.PERMANENT,
                "sent a reply that cannot be read (" + cause.getMessage()
                        + "). Check the screen's model and the card's firmware.");
    }

    /** Fails unless a setting reads back as it was set. */
    public static void requireTaken(boolean taken, String setting) {
        if (!taken) {
            throw new CardException(
                    Kind.TEMPORARY,
                    "accepted its " + setting + ", but reports another. Check that no other software is using it.");
        }
    }
}

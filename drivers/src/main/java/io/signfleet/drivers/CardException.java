package io.signfleet.drivers;

import io.signfleet.content.ContentException;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkException;
import java.util.Locale;

/** An operation that the card did not confirm. The message says what happened, and what to do about it. */
public final class CardException extends RuntimeException {
    public enum Kind {
        /** The card did not answer. */
        SILENT,
        /** It answered, and a later try may well succeed. */
        TEMPORARY,
        /** It cannot be shown without more writes to flash than {@link Lineup#flashAllowance} has. */
        OVER_BUDGET,
        /** Trying again is of no use until somebody changes the content or the card. */
        PERMANENT
    }

    private final Kind kind;
    private final String predicate;

    /** The predicate is a sentence without its subject, such as "is out of memory. Shorten the text." */
    public CardException(Kind kind, String predicate) {
        super("The card " + withOneStop(predicate), null, false, false);
        this.kind = kind;
        this.predicate = withOneStop(predicate);
    }

    /** A predicate may end in a cause that has a full stop of its own. */
    private static String withOneStop(String predicate) {
        return predicate.endsWith("..") ? predicate.substring(0, predicate.length() - 1) : predicate;
    }

    public static CardException from(LinkException failure, LinkAddress link) {
        String detail = failure.getMessage() + (failure.tries() > 1 ? ", " + failure.tries() + " tries" : "");
        String silent = "did not answer on " + link + " (" + detail + "). ";
        return switch (failure.kind()) {
            case UNREACHABLE -> new CardException(Kind.SILENT, silent + "Check its power and cable, and the link.");
            case TIMEOUT -> new CardException(Kind.SILENT, silent + "Check its power and cable, address and model.");
            case DISCONNECTED, GARBLED ->
                new CardException(Kind.SILENT, silent + "Check its cable, and that no other software is using it.");
            case OVERLOADED, CLOSED ->
                new CardException(Kind.TEMPORARY, "could not be asked on " + link + " (" + detail + ").");
        };
    }

    public static CardException cannotShow(ContentException cause) {
        return new CardException(Kind.PERMANENT, "cannot show the program: " + cause.getMessage() + ".");
    }

    public static CardException overBudget() {
        return new CardException(
                Kind.OVER_BUDGET,
                "has had all of today's writes to its flash, and cannot show this from RAM."
                        + " It is sent tomorrow, or at once if you retry the screen.");
    }

    /** For a single {@link Action.Command}, where only its sender can tell what the card's error means. */
    public static CardException refusedCommand(Enum<?> error) {
        return new CardException(
                Kind.PERMANENT,
                "refused the command: " + error.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".");
    }

    public Kind kind() {
        return kind;
    }

    /** The message, with the name that people know the sign by. */
    public String about(String name) {
        return name + " " + predicate;
    }
}

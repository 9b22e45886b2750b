package io.signfleet.drivers.fc4;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.protocol.fc4.CardError;
import java.util.Locale;

/** What a card's errors mean, and what to do about them. */
final class Refusals {
    private Refusals() {}

    /** Whether the request was not carried out, and may well be in a moment. */
    static boolean passes(CardError error) {
        return switch (error) {
            case CRC, DRIVE_NOT_READY, LOCKED, TOO_MANY_OPEN_FILES -> true;
            default -> false;
        };
    }

    static boolean isAbsence(CardError error) {
        return switch (error) {
            case NO_SUCH_FILE, NO_SUCH_ZONE, NO_SUCH_PROGRAM, NO_SUCH_FONT, EVENT_NOT_SET -> true;
            default -> false;
        };
    }

    /** Whether a file got lost on its way, and can be sent again from its start. */
    static boolean breaksTransfer(CardError error) {
        return switch (error) {
            case SEQUENCE, TRANSFER, PACKET, TIMEOUT -> true;
            default -> false;
        };
    }

    static boolean isPermanent(Throwable failure) {
        return failure instanceof CardException e && e.kind() == Kind.PERMANENT;
    }

    static CardException of(CardError error) {
        String number = "(error " + error.code() + ")";
        if (passes(error) || breaksTransfer(error)) {
            return new CardException(
                    Kind.TEMPORARY,
                    "stays busy, or keeps getting damaged data " + number
                            + ". Check its cable, and that no other software is using it.");
        }
        return switch (error) {
            case IGNORED ->
                new CardException(
                        Kind.TEMPORARY, "is switched off, and ignores requests " + number + ". Switch it on.");
            case NO_SUCH_ZONE, NO_SUCH_PROGRAM ->
                new CardException(Kind.TEMPORARY, "has no such zone or program " + number + ". It may have restarted.");
            case NO_SPACE, OUT_OF_MEMORY, DENIED_OR_FOLDER_FULL ->
                permanent(
                        "is out of memory " + number + ". Use fewer pictures, or delete files that it does not need.");
            case NO_SUCH_FILE, NO_SUCH_FONT ->
                permanent("does not have that file or font " + number + ". Upload it first.");
            case EVENT_NOT_SET -> permanent("has no such event " + number + ". Set it first.");
            case NOT_A_FONT, INVALID_PICTURE, INVALID_FIRMWARE, FILE_DAMAGED ->
                permanent("refused the file " + number + ". Check that it is meant for this card.");
            case UNKNOWN_COMMAND, UNSUPPORTED, SPEECH ->
                permanent("cannot do that " + number + ". Check its firmware, and the modules that it has.");
            default ->
                permanent("refused the request: %s %s. Check the settings that were sent, and the screen's size."
                        .formatted(error.name().toLowerCase(Locale.ROOT).replace('_', ' '), number));
        };
    }

    static void confirm(boolean holds, String what) {
        if (!holds) {
            throw new CardException(
                    Kind.TEMPORARY, "did not confirm " + what + ". Check that no other software is using it.");
        }
    }

    static CardException permanent(String predicate) {
        return new CardException(Kind.PERMANENT, predicate);
    }
}

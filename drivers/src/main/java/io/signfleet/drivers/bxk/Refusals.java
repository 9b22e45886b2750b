package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.Locale;
import java.util.Objects;

/** A card's error codes, in words for its operator. */
final class Refusals {
    private static final String NO_FONT =
            "lacks a font that the text needs. Load the 16-pixel fonts E000 (Latin) and O000 (Chinese) "
                    + "with the maker's tool, then retry.";

    private Refusals() {}

    /** Whether the same request is worth sending again in a moment. */
    static boolean passes(CardError error) {
        return error == CardError.BUSY || error == CardError.FRAME_CHECK;
    }

    static boolean isUnknown(CardError error) {
        return error == CardError.UNKNOWN_COMMAND || error == CardError.UNKNOWN_GROUP;
    }

    static boolean is(Throwable failure, CardError error) {
        return Objects.equals(failure.getMessage(), of(error).getMessage());
    }

    /** A card does not say which font it lacks, so where it may be a larger one, those are named too. */
    static Throwable namingLargeFonts(Throwable failure) {
        return is(failure, CardError.NO_SUCH_FONT)
                ? permanent(NO_FONT + " Size 24 needs E001 and O001, and size 32 needs E002 and O002.")
                : failure;
    }

    /** The advice for a program that does not fit is of no use for an upload. */
    static Throwable aboutUpload(Throwable failure) {
        return is(failure, CardError.MEMORY_FULL)
                ? permanent(
                        "has no room for the file. Delete fonts or pictures that it does not need with the command DeleteFiles.")
                : failure;
    }

    static CardException of(CardError error) {
        return switch (error) {
            case BUSY -> temporary("stays busy. If that lasts, check that no other software is using it.");
            case FRAME_CHECK, FILE_CRC -> temporary("keeps receiving damaged data. Check its cable for interference.");
            case DOWNLOAD, BLOCK_ADDRESS, NO_SUCH_FILE, FILE_EXISTS ->
                temporary("keeps losing its place in a transfer. Check its power supply.");
            case MEMORY_FULL ->
                permanent("has no room for the program. Shorten the text, let fewer campaigns take turns, "
                        + "or delete fonts that it does not need with the maker's tool.");
            case NO_SUCH_FONT -> permanent(NO_FONT);
            case FLASH -> permanent("cannot write to its flash. Switch it off and on, and replace it if that recurs.");
            case DATE_TIME -> permanent("refused the date and time. Check the server's clock.");
            case NONE, UNKNOWN_GROUP, UNKNOWN_COMMAND, FILE_NAME, FILE_TYPE, FIRMWARE_TYPE, UNLISTED ->
                permanent("refused a request ("
                        + error.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + "). Check that the screen's model is the card's.");
        };
    }

    static CardException unconfirmed(String what) {
        return temporary("accepted " + what + ", but does not report it. Check that no other software is using it.");
    }

    static CardException unreadable(Bytes body, WireException cause) {
        return permanent(
                "sent a reply that Signfleet cannot read (%s, in %s). Check that the screen's model is the card's."
                        .formatted(cause.getMessage(), body.slice(0, Math.min(body.length(), 64))));
    }

    private static CardException temporary(String predicate) {
        return new CardException(Kind.TEMPORARY, predicate);
    }

    static CardException permanent(String predicate) {
        return new CardException(Kind.PERMANENT, predicate);
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.content.Values;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What fills one dynamic area. */
sealed interface Source permits Ticker, LiveText, FixedText {
    /**
     * What it reads at one moment, which is cheap to tell.
     *
     * @param text equal to another only if they look the same
     * @param staleAt when it must be looked at again, or {@link Instant#MAX}
     * @param block empty if it is dark
     */
    record Face(Object text, Instant staleAt, Supplier<Optional<Block>> block) {}

    Face faceAt(ZonedDateTime now, Values values);

    /** How late a refresh may be before the card drops the area. */
    Duration grace();

    /** Tells it from others, also after a restart. */
    String identity();

    /** The pictures that it needs in {@link Libraries#WORDS}. */
    List<PictureLibrary.Picture> words();

    default FileName library() {
        return Libraries.WORDS;
    }
}

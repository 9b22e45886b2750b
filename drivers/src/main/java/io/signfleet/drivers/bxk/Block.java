package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;

/** One zone, laid out to become one area. */
sealed interface Block permits TextBlock, ClockBlock, PictureBlock, MixedBlock {
    Box box();

    Motion motion();

    Align align();

    /** The area's text, which calls up any pictures from this library. */
    Bytes text(FileName library);

    void drawOn(Pixels preview);
}

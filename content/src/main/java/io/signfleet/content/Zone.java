package io.signfleet.content;

import java.util.Optional;

/** One part of a program. */
public sealed interface Zone permits TextZone {
    /** Where it shows. A zone without a box fills the screen. */
    Optional<Box> box();

    /** Where it shows on this panel. */
    default Box boxOn(Panel panel) {
        Box box = box().orElse(panel.box());
        if (!panel.box().contains(box)) {
            throw new ContentException(
                    "box",
                    "reaches to x %d, y %d, off a screen of %d by %d pixels"
                            .formatted(box.right(), box.bottom(), panel.width(), panel.height()));
        }
        return box;
    }
}

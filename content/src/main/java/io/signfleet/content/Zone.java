package io.signfleet.content;

/** One part of a program. Zones are immutable values, and refuse what is wrong in itself when they are made. */
public sealed interface Zone permits TextZone, LiveZone, TickingZone, PictureZone, QrZone {
    Place place();

    /** The same zone in another place. */
    Zone in(Place place);

    default Zone in(Box box) {
        return in(Place.of(box));
    }
}

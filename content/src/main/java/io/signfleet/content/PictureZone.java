package io.signfleet.content;

/** A picture, as large as fits its box with its proportions kept, in the middle of it. */
public record PictureZone(Picture picture, @Override Place place) implements Zone {
    /** Filling the screen. */
    public static PictureZone of(Picture picture) {
        return new PictureZone(picture, Place.FULL);
    }

    @Override
    public PictureZone in(Place place) {
        return new PictureZone(picture, place);
    }
}

package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Layout;

/** A rectangle in pixels, from the screen's top left. */
public record Box(int x, int y, int width, int height) {
    static final Layout<Box> LAYOUT = Layout.of(Box.class)
            .field("x", U16)
            .field("y", U16)
            .field("width", U16)
            .field("height", U16)
            .build();
}

package io.signfleet.service.sheet;

import io.signfleet.service.screen.StoredScreen;

/** Where a screen's card is: its link without the baud rate, and its address on that link. No two screens share one. */
record Card(String endpoint, int address) {
    static Card of(StoredScreen screen) {
        return new Card(screen.link().split("\\?", 2)[0], screen.address());
    }
}

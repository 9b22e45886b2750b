package io.signfleet.drivers;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.transport.Link;

/** A kind of card: what it can show, which needs no card at hand, and how to talk to one. */
public interface Model {
    /** The maker's name for it. */
    String name();

    /** The address on a link with which it leaves the factory. */
    int factoryAddress();

    /** Gives the address back, or throws an {@link IllegalArgumentException} that names those which this model can have. */
    int checkAddress(int address);

    /** The brightness that a card reports after it was set to {@code percent}, as its scale may be coarser. */
    int nearestBrightness(int percent);

    /** Throws a {@link ContentException} that names the part which this model cannot show on this panel. */
    void check(Program program, Panel panel);

    /** The program's first moment on this panel, from the same layout that is sent to the card. */
    Pixels preview(Program program, Panel panel);

    /** A handle on the card at this address. It sends nothing until asked, and leaves closing the link to the caller. */
    Card attach(Link link, int address, Panel panel);
}

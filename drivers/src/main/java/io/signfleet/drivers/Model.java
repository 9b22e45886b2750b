package io.signfleet.drivers;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Values;
import io.signfleet.transport.Link;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;

/** A kind of card: what it can do, which needs no card at hand, and how to talk to one. */
public interface Model {
    /** The maker's name for it. */
    String name();

    /** Its driver's {@link Driver#family}. */
    String family();

    Abilities abilities();

    /** The address on a link with which it leaves the factory. */
    int factoryAddress();

    /** Gives the address back, or throws an {@link IllegalArgumentException} that names those which this model can have. */
    int checkAddress(int address);

    /** The brightness that a card reports after it was set to {@code percent}, as its scale may be coarser. */
    int nearestBrightness(int percent);

    /** Throws a {@link ContentException} that names the part which this model cannot show on this panel. */
    void check(Program program, Panel panel);

    /** The program's first moment on this panel at this local time, from the same layout that is sent to the card. */
    Pixels preview(Program program, Values values, Panel panel, ZonedDateTime now);

    /** With no value set. */
    default Pixels preview(Program program, Panel panel, ZonedDateTime now) {
        return preview(program, Values.NONE, panel, now);
    }

    /** Whether its cards store a {@link Timetable} and follow it by their own clock. */
    default boolean holdsTimetable() {
        return false;
    }

    /** Whether its cards can set their brightness so by themselves. */
    default boolean holds(Dimming dimming) {
        return false;
    }

    /** Whether its cards can switch their panel on in just these periods by themselves. There is at least one. */
    default boolean holds(List<OnPeriod> hours) {
        return false;
    }

    /** The maintenance that it can do: records of {@link Action}, and any of its family's own. */
    List<Class<? extends Action>> actions();

    /** Every request of its protocol, for {@link Action.Command}. */
    List<CommandType> commands();

    /**
     * Throws a {@link ContentException} that names the field of one of its {@link #actions} which this model would
     * refuse, such as a file of the wrong kind or a command's field that is out of range.
     */
    void check(Action action, Panel panel);

    /**
     * A handle on the card at this address. It sends nothing until asked, and leaves closing the link to the caller.
     *
     * @param clock in the sign's time zone
     */
    Card attach(Link link, int address, Panel panel, Clock clock);
}

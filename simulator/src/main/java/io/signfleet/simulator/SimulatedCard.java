package io.signfleet.simulator;

import io.signfleet.content.Pixels;
import java.time.LocalDateTime;
import java.util.List;

/** What a test can see of a card, and do to it behind the host's back. Any thread may call it. */
public interface SimulatedCard {
    /** What the LEDs show now. It is drawn by this call. */
    Pixels panel();

    /**
     * The plain text of every area in rotation: programs by file name, then dynamic areas. Areas that show nothing are
     * left out, so a card that is off has none.
     */
    List<String> texts();

    /** Whether some area in rotation has text that can never be seen whole. */
    boolean cutsText();

    /** On the card's own scale. */
    int brightness();

    /** Whether it has power, and its panel is switched on. */
    boolean isOn();

    LocalDateTime clock();

    void setClock(LocalDateTime time);

    /** How many file writes have begun. */
    int flashWrites();

    /** What it has been made to say aloud, in order. */
    default List<String> spoken() {
        return List.of();
    }

    /** The names of all files, fonts included, sorted. */
    List<String> files();

    /** The last 256 decoded requests that reached it, oldest first. */
    List<Object> requests();

    /** Deletes every program, as someone might with the vendor's tool. */
    void wipePrograms();
}

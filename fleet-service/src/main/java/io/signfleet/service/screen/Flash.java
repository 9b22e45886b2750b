package io.signfleet.service.screen;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The writes that Signfleet has made to a card's flash. The day is the screen's own.
 *
 * @param dailyBudget 0 until the card has been asked for the first time
 */
public record Flash(long writes, int writesToday, int dailyBudget) {
    private static final int WARNING_PERCENT = 80;

    /** Whether four fifths of today's budget are gone. */
    @JsonProperty
    public boolean warning() {
        return writesToday > 0 && writesToday * 100L >= (long) dailyBudget * WARNING_PERCENT;
    }
}

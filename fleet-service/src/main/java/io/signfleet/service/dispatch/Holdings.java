package io.signfleet.service.dispatch;

import io.signfleet.drivers.Reading;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a card last confirmed or reported, and what a new reading shows it to have lost. */
final class Holdings {
    private @Nullable String identity;
    private @Nullable Boolean panelOn;
    private @Nullable Integer brightness;

    /** The digest of the content that it is confirmed to hold. */
    private @Nullable String shown;

    Holdings(CardState stored) {
        identity = stored.identity();
        panelOn = stored.panelOn();
        brightness = stored.brightness();
        shown = stored.delivering() ? null : stored.shown();
    }

    boolean is(String otherIdentity) {
        return otherIdentity.equals(identity);
    }

    /** The identity in the reading, if that is another card's than before. */
    Optional<String> newcomerIn(Reading reading) {
        return reading.identity().filter(told -> identity != null && !is(told));
    }

    /** Takes what no task can have made stale. */
    void note(Reading reading) {
        identity = reading.identity().orElse(identity);
        panelOn = reading.on().orElse(null);
    }

    /** True once for each loss: from then on there is nothing confirmed to lose. */
    boolean losesContent(Reading reading) {
        boolean lost = shown != null && !reading.intact();
        if (lost) {
            shown = null;
        }
        return lost;
    }

    /** True once for each change that is not ours. */
    boolean losesBrightness(Reading reading) {
        Integer before = brightness;
        reading.brightnessPercent().ifPresent(told -> brightness = told);
        return before != null && !before.equals(brightness);
    }

    boolean hasContent() {
        return shown != null;
    }

    /** Null when it is blank, or when we no longer know. */
    void content(@Nullable String digest) {
        shown = digest;
    }

    void brightness(int percent) {
        brightness = percent;
    }

    CardState toState(long screenId, Presence presence, String cardMemory, boolean delivering) {
        return new CardState(
                screenId,
                presence.connection(),
                presence.since(),
                presence.problem(),
                identity,
                panelOn,
                brightness,
                shown,
                cardMemory,
                delivering);
    }
}

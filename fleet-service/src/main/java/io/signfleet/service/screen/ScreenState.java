package io.signfleet.service.screen;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a screen should show, and what its card has said.
 *
 * @param since when the connection came to be as it is
 * @param problem what is wrong, and what to do about it
 * @param identity the card's serial number
 * @param brightness in percent, as the card reports it
 * @param campaignIds the campaigns that should show now, unless an emergency covers them
 * @param preview the address of a picture of what it is confirmed to hold
 * @param coveredUntil up to when the card, if it were cut off now, would show the right campaigns by itself
 * @param overrides the manual jobs that hold it against its plans
 */
record ScreenState(
        Connection connection,
        @Schema(nullable = true) @Nullable Instant since,
        Sync sync,
        @Schema(nullable = true) @Nullable String problem,
        @Schema(nullable = true) @Nullable String identity,
        @Schema(nullable = true) @Nullable Boolean panelOn,
        @Schema(nullable = true) @Nullable Integer brightness,
        List<Long> campaignIds,
        @Schema(nullable = true) @Nullable Long emergencyId,
        @Schema(nullable = true) @Nullable String preview,
        @Schema(nullable = true) @Nullable Instant coveredUntil,
        @Schema(nullable = true) @Nullable Long brightnessPlanId,
        @Schema(nullable = true) @Nullable Long powerPlanId,
        List<ManualHold> overrides,
        Flash flash,
        CardClock clock) {

    enum Sync {
        IN_SYNC,
        PENDING,
        FAILED
    }

    /**
     * The card's clock. Seconds are negative when it is behind, and null when it has told no valid time.
     *
     * @param aheadSeconds beyond what the card can tell, which on BX-K and BX-6 is a minute
     * @param correctedAt when it was last found to be wrong, by {@code wasAheadSeconds}
     */
    record CardClock(
            @Schema(nullable = true) @Nullable Long aheadSeconds,
            @Schema(nullable = true) @Nullable Instant correctedAt,
            @Schema(nullable = true) @Nullable Long wasAheadSeconds) {}

    /** @param until null if it lasts until it is released */
    record ManualHold(
            @Schema(examples = {"brightness", "power"}) String type,
            @Schema(nullable = true) @Nullable Long jobId,
            @Schema(nullable = true) @Nullable Instant until) {}
}

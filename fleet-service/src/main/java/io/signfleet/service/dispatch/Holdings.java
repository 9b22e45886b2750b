package io.signfleet.service.dispatch;

import io.signfleet.drivers.Model;
import io.signfleet.drivers.Reading;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content that a card has confirmed, what it last said of itself, and what a new reading shows it to have lost. */
final class Holdings {
    private @Nullable String identity;
    private @Nullable Boolean panelOn;
    private @Nullable Integer brightness;

    /** The digest of the content that it is confirmed to hold. */
    private @Nullable String shown;

    /** It may hold one while it shows nothing. */
    private boolean hasTimetable;

    private boolean showsEmergency;

    Holdings(ScreenRow screen) {
        CardState stored = screen.state();
        identity = stored.identity();
        panelOn = stored.panelOn();
        brightness = stored.brightness();
        shown = stored.delivering() ? null : stored.shown();
        hasTimetable = Optional.ofNullable(screen.confirmed().get(TaskType.CONTENT))
                .map(Wish::timetable)
                .isPresent();
        showsEmergency = stored.showsEmergency();
    }

    /** The identity in the reading, if that is another card's than before. */
    Optional<String> newcomerIn(Reading reading) {
        return reading.identity().filter(told -> identity != null && !told.equals(identity));
    }

    /** @param fresh false if a task has run meanwhile, which leaves only the identity to be trusted */
    void note(Reading reading, boolean fresh) {
        identity = reading.identity().orElse(identity);
        if (fresh) {
            panelOn = reading.on().orElse(panelOn);
            reading.brightnessPercent().ifPresent(told -> brightness = told);
        }
    }

    /** True once for each loss: from then on there is nothing confirmed to lose. */
    boolean losesContent(Reading reading) {
        boolean lost = (shown != null || hasTimetable) && !reading.intact();
        if (lost) {
            forgetContent();
        }
        return lost;
    }

    boolean hasContent() {
        return shown != null;
    }

    boolean showsEmergency() {
        return showsEmergency;
    }

    void starting(Work.Claim task) {
        showsEmergency |= task.type() == TaskType.CONTENT && task.emergencyId() != null;
    }

    void confirmed(Work.Claim task, Model model) {
        if (task.type() == TaskType.CONTENT) {
            shown = task.content();
            hasTimetable = task.timetable() != null;
            showsEmergency = task.emergencyId() != null;
        } else if (task.setting() instanceof Setting.Fixed fixed) {
            brightness = model.nearestBrightness(fixed.percent());
        } else if (task.setting() instanceof Setting.Power power) {
            panelOn = power.on();
        }
    }

    /** We no longer know what it shows. */
    void forgetContent() {
        shown = null;
        hasTimetable = false;
    }

    /** An emergency was taken off, though what should follow it could not be shown. */
    void blanked() {
        forgetContent();
        showsEmergency = false;
    }

    CardState toState(
            long screenId, Presence presence, Wear wear, Timekeeper time, String cardMemory, boolean delivering) {
        return new CardState(
                screenId,
                presence.connection(),
                presence.since(),
                presence.problem(),
                presence.isWatched(),
                presence.doubtedSince(),
                identity,
                panelOn,
                brightness,
                shown,
                showsEmergency,
                cardMemory,
                delivering,
                wear.writes(),
                wear.writesToday(),
                wear.renewsAt(),
                wear.budget(),
                wear.isWanting(),
                time.ahead(),
                time.setAt(),
                time.wasAhead());
    }
}

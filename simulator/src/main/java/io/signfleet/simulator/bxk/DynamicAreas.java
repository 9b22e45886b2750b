package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The areas in RAM. None can outgrow its limit of 512 or 1,024 bytes, as each has to fit a frame of that size. */
final class DynamicAreas {
    private final InstantSource time;
    private final Flash flash;
    private final Map<Integer, Entry> byId = new TreeMap<>();
    private boolean overlay;

    DynamicAreas(InstantSource time, Flash flash) {
        this.time = time;
        this.flash = flash;
    }

    /** A refused update changes nothing. */
    CardError update(DisplayCommands.UpdateDynamicAreas update, boolean overlay) {
        if (update.areas().stream().anyMatch(area -> area.dynamicId() >= CardType.DYNAMIC_AREAS)) {
            return CardError.MEMORY_FULL;
        } else if (!flash.hasFontsFor(update.areas())) {
            return CardError.NO_SUCH_FONT;
        }
        if (update.delete().all()) {
            clear();
        }
        update.delete().ids().forEach(byId::remove);
        update.areas().forEach(area -> byId.put(area.dynamicId(), new Entry(area, time.instant())));
        this.overlay = overlay;
        return CardError.NONE;
    }

    void clear() {
        byId.clear();
    }

    /** Those that have not expired, by number. */
    List<Entry> all() {
        Instant now = time.instant();
        return byId.values().stream().filter(entry -> !entry.hasExpired(now)).toList();
    }

    List<Integer> ids() {
        return all().stream().map(entry -> entry.area.dynamicId()).toList();
    }

    boolean hidePrograms() {
        return overlay && !all().isEmpty();
    }

    record Entry(Area area, Instant setAt) {
        boolean hasExpired(Instant now) {
            return area.runMode() == Area.RunMode.EXPIRE && !now.isBefore(setAt.plusSeconds(area.timeoutSeconds()));
        }
    }
}

package io.signfleet.drivers;

import io.signfleet.transport.LinkKind;
import java.util.List;
import java.util.Set;

/**
 * What a model can do, for people to read. {@link Model#check} has the last word on a program.
 *
 * @param keepsPrograms whether they are in flash. Otherwise they are sent again after a power cut.
 * @param builtIn what the card draws by itself. Signfleet draws the rest, and keeps clocks and timers among it current.
 * @param notes what else an operator should know, a sentence each
 */
public record Abilities(
        Set<LinkKind> links,
        int maxZones,
        int maxPrograms,
        int brightnessLevels,
        boolean keepsPrograms,
        Set<Feature> builtIn,
        List<String> notes) {

    public enum Feature {
        TEXT,
        EFFECTS,
        CLOCK,
        TIMER,
        QR_CODE
    }
}

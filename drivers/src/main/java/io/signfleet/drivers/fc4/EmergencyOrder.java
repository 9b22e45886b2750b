package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an emergency is to show, and until when. */
record EmergencyOrder(TextZone text, Optional<Instant> until, Panel panel, CardFonts fonts) {
    /** Where it goes on a card with these permanent zones. */
    Emergency plan(Map<Integer, ZoneInfo> stored, ZonedDateTime now) {
        Instant instant = now.toInstant();
        List<Content> blank = List.of(Page.blank(fonts.anyId()).content());
        List<Slot> covers = stored.entrySet().stream()
                .map(zone -> new Slot(zone.getKey(), zone.getValue(), false, blank, false))
                .toList();
        for (Slot stage : covers) {
            Optional<Part> part = partIn(stage.place(), now);
            if (part.isPresent()) {
                Pane pane = Pane.of(stage, part.get(), until, Pictures.NONE, instant);
                List<Slot> others = covers.stream()
                        .filter(cover -> cover.id() != stage.id())
                        .toList();
                return new Emergency(this, others, pane, false, instant);
            }
        }
        Part whole = part(covers.isEmpty() ? fonts : CardFonts.NONE, now);
        Pane pane = Pane.of(Slot.empty(1, whole.box(), false), whole, until, Pictures.NONE, instant);
        return new Emergency(this, covers, pane, !covers.isEmpty(), instant);
    }

    /** Over the whole of its box. */
    Part part(CardFonts with, ZonedDateTime now) {
        return new Composer(panel, with, picture -> false)
                .parts(Program.of(text), Values.NONE, now)
                .get(0);
    }

    /** In a zone that has at least half the screen, if the card can set it there. */
    private Optional<Part> partIn(ZoneInfo zone, ZonedDateTime now) {
        try {
            Box box = Geometry.box(zone.box());
            if (!panel.box().contains(box) || 2 * box.width() * box.height() < panel.width() * panel.height()) {
                return Optional.empty();
            }
            return Optional.of(new Composer(panel, fonts, picture -> false).part(new PlacedZone(text, box), now))
                    .filter(part -> part.drawings().isEmpty());
        } catch (ContentException noRoom) {
            return Optional.empty();
        }
    }
}

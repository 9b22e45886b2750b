package io.signfleet.drivers.fc4;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.Panel;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shows a name from RAM. A temporary zone would erase a permanent one with its id, and zones may not overlap, so the
 * name goes into the card's largest zone, as temporary programs that cover its own.
 */
final class Identification {
    private final Session session;
    private final Action.Identify action;
    private final Panel panel;
    private final List<Request<?>> showing = new ArrayList<>();
    private final List<Request<?>> undoing = new ArrayList<>();

    /** The pages of a name that we draw, which share the time. The card's own text needs one empty page. */
    private List<List<Request<?>>> drawings = List.of(List.of());

    private Identification(Session session, Action.Identify action, Panel panel) {
        this.session = session;
        this.action = action;
        this.panel = panel;
    }

    static Maintenance.Task of(Action.Identify action, Panel panel) {
        try {
            nameIn(panel.box(), action, panel, CardFonts.USUAL);
        } catch (ContentException e) {
            throw new ContentException("name", "cannot be shown (" + e.getMessage() + ")");
        }
        return Maintenance.task(job -> new Identification(job.session(), action, panel).run());
    }

    private Uni<Void> run() {
        return CardFonts.on(session)
                .chain(fonts -> Delivery.zonesOn(session).invoke(zones -> plan(zones, fonts)))
                .chain(() -> session.callEach(showing))
                .chain(() -> Asking.inTurn(
                        drawings,
                        drawing -> session.callEach(drawing)
                                .chain(() -> session.link()
                                        .pause(Duration.ofSeconds(action.seconds())
                                                .dividedBy(drawings.size())))))
                .onTermination()
                .call(() -> Asking.inTurn(undoing, session::delete));
    }

    private void plan(Map<Integer, ZoneInfo> zones, CardFonts fonts) {
        Optional<Map.Entry<Integer, ZoneInfo>> largest = zones.entrySet().stream()
                .filter(zone -> zone.getValue().box().height() >= BitmapFont.HEIGHT
                        && zone.getValue().box().width() > 0)
                .max(Comparator.comparingLong(
                        zone -> (long) zone.getValue().box().width()
                                * zone.getValue().box().height()));
        if (largest.isEmpty() && !zones.isEmpty()) {
            throw Refusals.permanent("has no zone that is high enough for a name. Clear it first.");
        }
        int id = largest.map(Map.Entry::getKey).orElse(1);
        var place = largest.map(zone -> zone.getValue().box()).orElse(Geometry.box(panel.box()));
        Box box = Geometry.box(place);
        Part name = nameIn(box, action, panel, fonts);
        if (zones.isEmpty()) {
            showing.add(new CreateZone(id, true, place, false));
            undoing.add(new DeleteZone(id));
        } else {
            undoing.add(new DeletePrograms(id, Storage.TEMPORARY, ProgramCommands.MAX_NUMBER));
        }
        undoing.addAll(Drawing.blank(place));
        if (!name.pages().isEmpty()) {
            Page page = name.pages().get(0);
            showing.add(Slot.play(id, ProgramCommands.MAX_NUMBER, false, page.resolve(true, picture -> 0)));
            return;
        }
        if (!zones.isEmpty() && !fonts.fonts().isEmpty()) {
            showing.add(Slot.play(
                    id,
                    ProgramCommands.MAX_NUMBER,
                    false,
                    Page.blank(fonts.anyId()).content()));
        }
        drawings = name.drawings().stream()
                .map(pixels -> Drawing.whole(box, pixels))
                .toList();
    }

    /** A name that takes several pages runs by as one line instead. */
    private static Part nameIn(Box box, Action.Identify action, Panel panel, CardFonts fonts) {
        var composer = new Composer(panel, fonts, picture -> false);
        ZonedDateTime anyTime = Instant.EPOCH.atZone(ZoneOffset.UTC);
        TextZone zone = TextZone.of(action.name(), Color.YELLOW);
        Part part = composer.part(new PlacedZone(zone, box), anyTime);
        return part.pages().size() > 1
                ? composer.part(new PlacedZone(zone.with(Effect.SCROLL_LEFT), box), anyTime)
                : part;
    }
}

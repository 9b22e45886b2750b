package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountUp;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountdown;
import io.signfleet.protocol.fc4.ProgramCommands.PlayDigitalClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayPicture;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import java.util.List;
import java.util.stream.IntStream;

/** One of a card's zones as it should be. Its programs are in flash if it is, and numbered from 0. */
record Slot(int id, ZoneInfo place, List<Content> contents) {
    static List<Slot> of(List<Part> parts, boolean inRam, Pictures pictures) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    Part part = parts.get(i);
                    List<Content> contents = part.pages().stream()
                            .map(page -> page.resolve(part.pages().size() == 1, pictures::idOf))
                            .toList();
                    return new Slot(i + 1, new ZoneInfo(Geometry.box(part.box()), part.lasting() && !inRam), contents);
                })
                .toList();
    }

    boolean permanent() {
        return place.permanent();
    }

    Request<?> play(int number) {
        return play(id, number, permanent(), contents.get(number));
    }

    Imprint imprint() {
        return new Imprint(
                id,
                Imprint.digest(place),
                permanent(),
                contents.stream().map(Imprint::digest).toList());
    }

    static Request<?> play(int zone, int number, boolean permanent, Content content) {
        var style = new io.signfleet.protocol.fc4.Program.Style(false, true, permanent);
        if (content instanceof Content.Picture picture) {
            return new PlayPicture(zone, number, style, picture);
        } else if (content instanceof Content.DigitalClock clock) {
            return new PlayDigitalClock(zone, number, style, clock);
        } else if (content instanceof Content.Countdown timer) {
            return new PlayCountdown(zone, number, style, timer);
        } else if (content instanceof Content.CountUp timer) {
            return new PlayCountUp(zone, number, style, timer);
        }
        return new PlayText(zone, number, style, (Content.Text) content);
    }
}

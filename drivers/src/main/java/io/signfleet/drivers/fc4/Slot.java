package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.ProgramCommands.DeletePrograms;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountUp;
import io.signfleet.protocol.fc4.ProgramCommands.PlayCountdown;
import io.signfleet.protocol.fc4.ProgramCommands.PlayDigitalClock;
import io.signfleet.protocol.fc4.ProgramCommands.PlayPicture;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.ProgramCommands.Storage;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One of a card's zones as it should be. Its programs are numbered from 0.
 *
 * @param permanent whether they are in flash. Temporary ones in a permanent zone cover those that are.
 * @param lapses whether the first runs out, so that finding it on the card does not tell how long it has left
 */
record Slot(int id, ZoneInfo place, boolean permanent, List<Content> contents, boolean lapses) {
    static Slot empty(int id, Box box, boolean permanent) {
        return new Slot(id, new ZoneInfo(Geometry.box(box), permanent), permanent, List.of(), false);
    }

    Slot with(List<Content> programs, boolean lapsing) {
        return new Slot(id, place, permanent, List.copyOf(programs), lapsing);
    }

    Request<?> create() {
        return new CreateZone(id, true, place.box(), place.permanent());
    }

    /** The programs to send where these are right already. Each plays as it arrives, so in RAM the first comes last. */
    List<Integer> numbersBut(Set<Integer> right) {
        boolean restarts =
                !permanent && IntStream.range(0, contents.size()).anyMatch(number -> !right.contains(number));
        return IntStream.iterate(contents.size() - 1, number -> number >= 0, number -> number - 1)
                .filter(number -> !right.contains(number) || (number == 0 && restarts))
                .boxed()
                .toList();
    }

    List<Request<?>> playAllBut(Set<Integer> right) {
        return numbersBut(right).stream().<Request<?>>map(this::play).toList();
    }

    /**
     * For programs in RAM.
     *
     * @param restart whether the first is sent even if it is the same
     */
    List<Request<?>> changesFrom(Slot before, boolean restart) {
        List<Request<?>> requests = new ArrayList<>();
        Set<Integer> right = new HashSet<>();
        if (before.contents.size() > contents.size()) {
            requests.add(new DeletePrograms(id, Storage.TEMPORARY, ProgramCommands.ALL_PROGRAMS));
        } else {
            IntStream.range(restart ? 1 : 0, before.contents.size())
                    .filter(number -> contents.get(number).equals(before.contents.get(number)))
                    .forEach(right::add);
        }
        requests.addAll(playAllBut(right));
        return requests;
    }

    Request<?> play(int number) {
        return play(id, number, permanent, contents.get(number));
    }

    Imprint imprint() {
        return new Imprint(
                id,
                Imprint.digest(place),
                permanent,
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

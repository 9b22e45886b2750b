package io.signfleet.drivers.fc4;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.FontCommands.FindFont;
import io.signfleet.protocol.fc4.PictureCommands.FindPicture;
import io.signfleet.protocol.fc4.ProgramCommands.ListPrograms;
import io.signfleet.protocol.fc4.ProgramCommands.Lookup;
import io.signfleet.protocol.fc4.ProgramCommands.ReadProgram;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.ZoneCommands.ChangeZone;
import io.signfleet.protocol.fc4.ZoneCommands.ReadZone;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.smallrye.mutiny.Uni;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Enough of a {@link Slot} to tell whether a card still has it: digests of its place and of each program. */
record Imprint(int zone, long place, boolean permanent, List<Long> programs) {
    static long digest(Object value) {
        return Checksums.crc32(Bytes.of(value.toString().getBytes(UTF_8)));
    }

    static long digest(ZoneInfo place) {
        return Checksums.crc32(Commands.REQUEST.encode(new ChangeZone(1, place.box(), place.permanent())));
    }

    static long digest(Content content) {
        boolean ours = !(content instanceof Content.Table
                || content instanceof Content.SimpleClock
                || content instanceof Content.MovingClock);
        return ours ? Checksums.crc32(Commands.REQUEST.encode(Slot.play(1, 0, false, content))) : -1;
    }

    static Imprint decode(String text) {
        List<Long> numbers = Stream.of(text.split(",", -1)).map(Long::valueOf).toList();
        return new Imprint(
                numbers.get(0).intValue(), numbers.get(1), numbers.get(2) == 1, numbers.subList(3, numbers.size()));
    }

    String encode() {
        return Stream.concat(Stream.of((long) zone, place, permanent ? 1L : 0L), programs.stream())
                .map(String::valueOf)
                .collect(Collectors.joining(","));
    }

    List<Integer> numbers() {
        return IntStream.range(0, programs.size()).boxed().toList();
    }

    /** Whether the card has this zone with just these programs. Only those in {@code sample} are read. */
    Uni<Boolean> isOn(Session session, List<Integer> sample) {
        Uni<Boolean> same = hasPlace(session);
        same = and(same, () -> list(session, zone, permanent).map(numbers()::equals));
        if (permanent) {
            same = and(same, () -> list(session, zone, false).map(List::isEmpty));
        }
        for (int number : sample) {
            same = and(same, () -> holds(session, number));
        }
        return same;
    }

    /** How many writes the card needs to have it: one for the zone, and one for each program. */
    Uni<Integer> lacking(Session session) {
        return hasPlace(session)
                .chain(there -> there
                        ? Session.each(programs.size(), number -> holds(session, number))
                                .map(held -> Collections.frequency(held, false))
                        : Uni.createFrom().item(1 + programs.size()));
    }

    /** Whether the card has this program, and the picture or font that it needs. */
    Uni<Boolean> holds(Session session, int number) {
        return session.find(new ReadProgram(zone, new Lookup(false, false, permanent), number))
                .chain(read -> read.map(found -> found.program().content())
                        .filter(content -> digest(content) == programs.get(number))
                        .map(content -> hasFileOf(session, content))
                        .orElse(Uni.createFrom().item(false)));
    }

    private Uni<Boolean> hasPlace(Session session) {
        return session.find(new ReadZone(zone))
                .map(info -> info.filter(read -> digest(read) == place).isPresent());
    }

    private static Uni<Boolean> hasFileOf(Session session, Content content) {
        Optional<Request.Acknowledged> question = Optional.empty();
        if (content instanceof Content.Picture picture && picture.source() instanceof Content.Stored stored) {
            question = Optional.of(new FindPicture(stored.picture()));
        } else if (content instanceof Content.Text text) {
            question = text.format().font().map(FindFont::new);
        }
        return question.map(find -> session.find(find).map(Optional::isPresent))
                .orElse(Uni.createFrom().item(true));
    }

    static Uni<List<Integer>> list(Session session, int zone, boolean permanent) {
        return session.find(new ListPrograms(zone, permanent))
                .map(list -> list.stream()
                        .flatMap(found -> found.numbers().stream())
                        .sorted()
                        .toList());
    }

    static Uni<Boolean> and(Uni<Boolean> first, Supplier<Uni<Boolean>> second) {
        return first.chain(holds -> holds ? second.get() : Uni.createFrom().item(false));
    }
}

package io.signfleet.drivers.fc4;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is kept of a card's content across our restarts.
 *
 * @param state of the programs, whatever covers them
 * @param programs a digest of those that were last asked for
 * @param live whether they need refreshing, in which case there are no imprints
 * @param offset from UTC in seconds, if there is a timer that depends on it
 */
record Memory(
        State state,
        Cover cover,
        String uid,
        long programs,
        Wear.Stay stay,
        boolean live,
        OptionalInt offset,
        List<Imprint> imprints) {
    static final Memory NONE =
            new Memory(State.UNTOUCHED, Cover.NONE, "", 0, Wear.Stay.LONG, false, OptionalInt.empty(), List.of());

    private static final int FIELDS = 7;

    enum State {
        UNTOUCHED,
        UNSETTLED,
        SETTLED
    }

    /** Whether an emergency lies over the programs. */
    enum Cover {
        NONE,
        UNSURE,
        UP
    }

    /** A card that we have blanked is no longer ours. */
    static Memory settled(String uid, Wear.Stay stay, Showing shown, ZonedDateTime now) {
        Playlist playlist = shown.playlist();
        return playlist.programs().isEmpty()
                ? NONE
                : new Memory(
                        State.SETTLED,
                        Cover.NONE,
                        uid,
                        Imprint.digest(playlist.programs()),
                        stay,
                        playlist.isLive(),
                        playlist.hasTimer() ? OptionalInt.of(now.getOffset().getTotalSeconds()) : OptionalInt.empty(),
                        playlist.isLive() ? List.of() : shown.imprints());
    }

    /** Of a memory that cannot be read, it is known only that we may have written to the card. */
    static Memory decode(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        try {
            List<String> fields = List.of(text.split(";", -1));
            return new Memory(
                    State.valueOf(fields.get(0)),
                    Cover.valueOf(fields.get(1)),
                    fields.get(2),
                    Long.parseLong(fields.get(3)),
                    Wear.Stay.valueOf(fields.get(4)),
                    Boolean.parseBoolean(fields.get(5)),
                    fields.get(6).isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(fields.get(6))),
                    fields.stream().skip(FIELDS).map(Imprint::decode).toList());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return NONE.outdated();
        }
    }

    Memory unsettled(long digest, Wear.Stay judged) {
        Cover left = isCovered() ? Cover.UNSURE : Cover.NONE;
        return new Memory(State.UNSETTLED, left, "", digest, judged, false, OptionalInt.empty(), List.of());
    }

    /** Anything may have been sent since, an emergency too. */
    Memory outdated() {
        return unsettled(programs, stay).with(Cover.UNSURE);
    }

    Memory with(Cover next) {
        return new Memory(state, next, uid, programs, stay, live, offset, imprints);
    }

    boolean isCovered() {
        return cover != Cover.NONE;
    }

    boolean isSettled() {
        return isCovered() ? cover == Cover.UP : state != State.UNSETTLED;
    }

    String encode() {
        Stream<Object> fields = Stream.of(
                state, cover, uid, programs, stay, live, offset.isPresent() ? String.valueOf(offset.getAsInt()) : "");
        return equals(NONE)
                ? ""
                : Stream.concat(fields.map(String::valueOf), imprints.stream().map(Imprint::encode))
                        .collect(Collectors.joining(";"));
    }
}

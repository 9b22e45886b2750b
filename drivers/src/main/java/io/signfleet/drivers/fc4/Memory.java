package io.signfleet.drivers.fc4;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is kept of a card across our restarts.
 *
 * @param programs a digest of those that were last asked for
 * @param sparing whether they were kept out of flash
 * @param live whether they need refreshing, in which case there are no imprints
 * @param offset from UTC in seconds, if there is a timer that depends on it
 */
record Memory(
        State state,
        String uid,
        long programs,
        boolean sparing,
        boolean live,
        OptionalInt offset,
        List<Imprint> imprints) {
    static final Memory NONE = new Memory(State.UNTOUCHED, "", 0, false, false, OptionalInt.empty(), List.of());

    private static final int FIELDS = 6;

    enum State {
        UNTOUCHED,
        UNSETTLED,
        SETTLED
    }

    static Memory unsettled(long programs, boolean sparing) {
        return new Memory(State.UNSETTLED, "", programs, sparing, false, OptionalInt.empty(), List.of());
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
                    fields.get(1),
                    Long.parseLong(fields.get(2)),
                    Boolean.parseBoolean(fields.get(3)),
                    Boolean.parseBoolean(fields.get(4)),
                    fields.get(5).isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(fields.get(5))),
                    fields.stream().skip(FIELDS).map(Imprint::decode).toList());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return unsettled(0, false);
        }
    }

    String encode() {
        Stream<Object> fields = Stream.of(
                state, uid, programs, sparing, live, offset.isPresent() ? String.valueOf(offset.getAsInt()) : "");
        return equals(NONE)
                ? ""
                : Stream.concat(fields.map(String::valueOf), imprints.stream().map(Imprint::encode))
                        .collect(Collectors.joining(";"));
    }
}

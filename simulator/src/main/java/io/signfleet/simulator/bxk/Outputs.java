package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.OutputCommands.Relay;
import io.signfleet.protocol.bxk.SpeechPart;
import io.signfleet.protocol.bxk.Utterance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A card's loudspeaker and relays. */
final class Outputs {
    private static final int RELAYS = 16;
    private static final int REMEMBERED_SAYINGS = 256;

    private final Deque<String> spoken = new ArrayDeque<>();
    private final Set<Integer> closed = new TreeSet<>(Set.of(1));

    void say(Utterance utterance) {
        if (spoken.size() == REMEMBERED_SAYINGS) {
            spoken.removeFirst();
        }
        spoken.addLast(utterance.words().stream()
                .map(part -> part instanceof SpeechPart.Words words ? words.text() : "")
                .collect(Collectors.joining()));
    }

    CardError set(List<Relay> relays) {
        if (relays.size() > RELAYS) {
            return CardError.MEMORY_FULL;
        }
        for (int i = 0; i < relays.size(); i++) {
            if (relays.get(i) == Relay.CLOSED) {
                closed.add(i + 1);
            } else if (relays.get(i) == Relay.OPEN) {
                closed.remove(i + 1);
            }
        }
        return CardError.NONE;
    }

    /** At power-up only the relay on the board is closed. */
    void reset() {
        closed.clear();
        closed.add(1);
    }

    List<String> spoken() {
        return List.copyOf(spoken);
    }

    List<Integer> closed() {
        return List.copyOf(closed);
    }
}

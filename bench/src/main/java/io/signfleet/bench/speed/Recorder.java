package io.signfleet.bench.speed;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.SimulatedSign;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Records what some BX-K signs are sent, so that a baseline can send the same. */
final class Recorder {
    /** The byte that ends a frame, and occurs nowhere else in one. */
    static final byte END = 0x5A;

    /** The requests that one sign has answered, and the bytes in both directions. */
    record Conversation(List<Bytes> requests, int bytes) {}

    private static final class Track implements SimulatedSign.Tap {
        private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
        private final List<Bytes> requests = new ArrayList<>();
        private Bytes last = Bytes.EMPTY;
        private int bytes;

        @Override
        public synchronized void heard(Bytes piece) {
            frame.writeBytes(piece.toArray());
            if (piece.get(piece.length() - 1) == END) {
                last = Bytes.of(frame.toByteArray());
                frame.reset();
            }
        }

        @Override
        public synchronized void said(Bytes piece) {
            bytes += piece.length();
            if (piece.get(piece.length() - 1) == END) {
                requests.add(last);
                bytes += last.length();
            }
        }

        synchronized Conversation take() {
            var taken = new Conversation(List.copyOf(requests), bytes);
            requests.clear();
            bytes = 0;
            return taken;
        }
    }

    private static final int SAMPLE = 8;

    private final List<Track> tracks = new ArrayList<>();

    Recorder(List<SimulatedSign> signs) {
        for (SimulatedSign sign : signs.subList(0, SAMPLE)) {
            var track = new Track();
            sign.tap(track);
            tracks.add(track);
        }
    }

    /** The shortest since the last call, which is one that no poll has come into. */
    Conversation take() {
        return tracks.stream()
                .map(Track::take)
                .min(Comparator.comparingInt(Conversation::bytes))
                .orElseThrow();
    }
}

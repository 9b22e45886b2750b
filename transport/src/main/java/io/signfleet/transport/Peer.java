package io.signfleet.transport;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** One card on a line. Only the line's event loop touches it, except to read its traffic. */
final class Peer {
    final TrafficLog traffic = new TrafficLog();

    private final List<Integer> bauds;
    private final AtomicInteger lastAnswered;

    private int baudIndex;
    private boolean baudKnown;
    private long restsUntil = System.nanoTime();
    private volatile Runnable onCall = () -> {};

    /** The line's last baud rate that got an answer is tried first, as the cards on a bus tend to share one. */
    Peer(List<Integer> bauds, AtomicInteger lastAnswered) {
        this.bauds = bauds;
        this.lastAnswered = lastAnswered;
        baudIndex = Math.max(0, bauds.indexOf(lastAnswered.get()));
    }

    /** 0 on a link that no baud rate slows down. */
    int baud() {
        return bauds.isEmpty() ? 0 : bauds.get(baudIndex);
    }

    /** At how many speeds a request should be tried before the card counts as silent. */
    int baudsToTry() {
        return baudKnown ? 1 : Math.max(1, bauds.size());
    }

    void tryNextBaud() {
        baudIndex = (baudIndex + 1) % bauds.size();
    }

    void baudKnown(boolean known) {
        baudKnown = known;
        if (known) {
            lastAnswered.set(baud());
        }
    }

    void rest(Duration time) {
        restsUntil = System.nanoTime() + time.toNanos();
    }

    /** Zero or less when it may be talked to. */
    long restLeftNanos() {
        return restsUntil - System.nanoTime();
    }

    void onCall(Runnable listener) {
        onCall = listener;
    }

    void called() {
        restsUntil = System.nanoTime();
        onCall.run();
    }
}

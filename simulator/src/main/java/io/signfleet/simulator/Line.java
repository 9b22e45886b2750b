package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** The way from one peer to a card and back, with all that goes wrong on it. It knows nothing of sockets. */
final class Line<F> implements Framing.Sink<F> {
    /** Between the halves of a reply, and before its copy. */
    private static final Duration MOMENT = Duration.ofMillis(20);

    private final Controller<F> controller;
    private final Fates fates;
    private final Peer peer;
    private boolean cut;

    private Line(Controller<F> controller, Fates fates, Peer peer) {
        this.controller = controller;
        this.fates = fates;
        this.peer = peer;
    }

    /** Opens a line, and gives the end that takes the peer's bytes. */
    static <F> Framing.Decoder open(Controller<F> controller, Fates fates, Peer peer) {
        return controller.framing().decoder(new Line<>(controller, fates, peer));
    }

    @Override
    public void frame(F frame) {
        if (!cut) {
            Fate fate = fates.next(() -> controller.requestIn(frame));
            exchange(fate, controller.turnaround(frame), () -> deliver(frame, fate));
        }
    }

    @Override
    public void failedCheck(F frame) {
        if (!cut) {
            exchange(fates.next(Optional::empty), Duration.ZERO, () -> controller.receiveDamaged(frame));
        }
    }

    private void exchange(Fate fate, Duration turnaround, Supplier<Optional<Bytes>> delivery) {
        Optional<Bytes> reply = fate.has(Mishap.LOSE_REQUEST) ? Optional.empty() : delivery.get();
        if (fate.has(Mishap.DISCONNECT)) {
            // Frames that came in the same read are lost too, as they would be in a later one.
            cut = true;
            peer.hangUp(fates.latencyOf(fate));
        } else if (reply.isPresent() && !fate.has(Mishap.LOSE_REPLY)) {
            Bytes bytes = reply.get();
            answer(
                    fate.has(Mishap.CORRUPT_REPLY) ? damage(bytes, fate).bytes() : bytes,
                    fate,
                    fates.latencyOf(fate).plus(turnaround));
        }
    }

    private void answer(Bytes reply, Fate fate, Duration delay) {
        if (fate.has(Mishap.SPLIT_REPLY)) {
            peer.send(reply.slice(0, reply.length() / 2), delay);
            peer.send(reply.slice(reply.length() / 2, reply.length()), delay.plus(MOMENT));
        } else {
            peer.send(reply, delay);
        }
        if (fate.has(Mishap.DOUBLE_REPLY)) {
            peer.send(reply, delay.plus(MOMENT));
        }
    }

    private Optional<Bytes> deliver(F frame, Fate fate) {
        if (fate.has(Mishap.CORRUPT_REQUEST)) {
            return damage(controller.framing().encode(frame), fate)
                    .failedCheck()
                    .flatMap(controller::receiveDamaged);
        }
        return fate.has(Mishap.BUSY) ? controller.receiveWhileBusy(frame) : controller.receive(frame);
    }

    private Damage<F> damage(Bytes bytes, Fate fate) {
        return Damage.to(bytes, controller.framing(), fate.damageAt());
    }

    /** The host's end. It acts in the order asked, whatever the delays. */
    interface Peer {
        void send(Bytes reply, Duration delay);

        void hangUp(Duration delay);
    }
}

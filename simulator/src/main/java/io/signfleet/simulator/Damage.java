package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A frame with one bit flipped.
 *
 * @param sound whether a receiver still takes it for a good frame
 * @param failedCheck what a receiver makes of it, if it keeps the shape of a frame
 */
record Damage<F>(Bytes bytes, boolean sound, Optional<F> failedCheck) {

    /**
     * Flips the bit at a share of the frame's length, or the nearest before it that matters: a flip in a preamble would
     * be no fault. With no share given it flips the last bit that leaves the frame's shape and fails its check.
     */
    static <F> Damage<F> to(Bytes frame, Framing<F> framing, OptionalDouble at) {
        int bits = frame.length() * Byte.SIZE;
        int first = at.isPresent() ? (int) (at.getAsDouble() * bits) : bits - 1;
        for (int back = 0; back < bits; back++) {
            Damage<F> damage = flip(frame, Math.floorMod(first - back, bits), framing);
            if (!damage.sound && (at.isPresent() || damage.failedCheck.isPresent())) {
                return damage;
            }
        }
        // A frame without a check value cannot fail it, but can lose its shape.
        return at.isPresent() ? flip(frame, first, framing) : to(frame, framing, OptionalDouble.of(0));
    }

    private static <F> Damage<F> flip(Bytes frame, int bit, Framing<F> framing) {
        byte[] array = frame.toArray();
        array[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
        Bytes bytes = Bytes.of(array);
        List<F> sound = new ArrayList<>();
        List<F> failed = new ArrayList<>();
        framing.decoder(new Framing.Sink<F>() {
                    @Override
                    public void frame(F decoded) {
                        sound.add(decoded);
                    }

                    @Override
                    public void failedCheck(F decoded) {
                        failed.add(decoded);
                    }
                })
                .feed(bytes);
        return new Damage<>(bytes, !sound.isEmpty(), failed.stream().findFirst());
    }
}

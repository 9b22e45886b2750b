package io.signfleet.protocol.wire;

/** How a family marks its frames in a stream of bytes. This is all that a link knows of a family. */
public interface Framing<F> {
    Bytes encode(F frame);

    /** A decoder for one stream. It holds at most one frame's bytes, and is not thread-safe. */
    Decoder decoder(Sink<F> sink);

    interface Decoder {
        /** Takes the stream's next bytes, cut anywhere, and hands the sink each frame that they complete. */
        void feed(Bytes bytes);
    }

    interface Sink<F> {
        void frame(F frame);

        /** A frame in good shape whose check value is wrong. Any of its fields may be the damaged one. */
        default void failedCheck(F frame) {}

        /** Something that began as a frame and was none. */
        default void noise(WireException cause) {}
    }
}

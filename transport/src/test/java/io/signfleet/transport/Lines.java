package io.signfleet.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.util.Optional;

/** The simplest framing: a frame is a line of text, and one that starts with {@code !} fails its check. */
final class Lines implements Framing<String> {
    /** A request that any line answers, except one that starts with {@code #}. */
    static Exchange<String, String> ask(String request) {
        return new Exchange<>(new Lines(), request, line -> Optional.of(line).filter(text -> !text.startsWith("#")));
    }

    @Override
    public Bytes encode(String frame) {
        return Bytes.of((frame + "\n").getBytes(UTF_8));
    }

    @Override
    public Decoder decoder(Sink<String> sink) {
        var line = new StringBuilder();
        return bytes -> new String(bytes.toArray(), UTF_8).chars().forEach(c -> {
            if (c != '\n') {
                line.append((char) c);
                return;
            }
            String frame = line.toString();
            line.setLength(0);
            if (frame.startsWith("!")) {
                sink.failedCheck(frame);
            } else {
                sink.frame(frame);
            }
        });
    }
}

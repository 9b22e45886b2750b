package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What came back to a request that many cards may answer.
 *
 * @param garbled whether there was anything else, which means more cards
 */
record Overheard(List<Answer> answers, boolean garbled) {
    static Overheard of(Frame request, Bytes heard) {
        List<Frame> frames = new ArrayList<>();
        Framing.Decoder decoder = Fc4Framing.INSTANCE.decoder(frames::add);
        decoder.feed(heard);
        // A garbled length holds back the sound frames behind it, until that many bytes have come.
        decoder.feed(Bytes.of(new byte[Fc4Framing.MAX_FRAME_BYTES]));
        List<Answer> answers = new ArrayList<>();
        int understood = 0;
        for (Frame frame : frames) {
            Optional<Reply> reply = frame.answers(request) ? replyIn(frame) : Optional.empty();
            reply.ifPresent(read -> answers.add(new Answer(frame.source(), read)));
            // Some two-wire adapters echo what is sent.
            if (reply.isPresent() || frame.equals(request)) {
                understood += Fc4Framing.INSTANCE.encode(frame).length();
            }
        }
        return new Overheard(answers, understood < heard.length());
    }

    boolean isSilence() {
        return answers.isEmpty() && !garbled;
    }

    private static Optional<Reply> replyIn(Frame frame) {
        try {
            return Optional.of(Commands.ANSWER.decode(frame.body()).reply());
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }
}

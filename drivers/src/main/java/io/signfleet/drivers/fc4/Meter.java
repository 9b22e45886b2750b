package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.ProgramCommands.Play;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.fc4.ZoneCommands.ChangeZone;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** Counts what one card has been sent: bytes, and writes to its flash. */
final class Meter {
    /** The requests that change a setting which outlasts a power cut. */
    private static final Pattern SAVING =
            Pattern.compile("SetDefault.*|(Set|Enable|Clear).*Event\\d?|Reset.*|RenameBatch"
                    + "|Set(Gid|GidByUid|Serial|Port|Ip|DialIn|SilentMode|Size|RefreshRate|PowerTimer)");

    private static final int REPLY_BYTES = 18;

    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong flashWrites = new AtomicLong();

    /** With an acknowledgement for each request. */
    long bytes() {
        return bytes.get();
    }

    long flashWrites() {
        return flashWrites.get();
    }

    /** A link encodes a request anew for each try. One that gets no reply may have been carried out, so it counts. */
    Framing<Frame> counting(Request<?> request) {
        return new Framing<>() {
            @Override
            public Bytes encode(Frame frame) {
                Bytes encoded = Fc4Framing.INSTANCE.encode(frame);
                bytes.addAndGet((long) encoded.length() + REPLY_BYTES);
                flashWrites.addAndGet(writes(request) ? 1 : 0);
                return encoded;
            }

            @Override
            public Decoder decoder(Sink<Frame> sink) {
                return Fc4Framing.INSTANCE.decoder(sink);
            }
        };
    }

    /** A try that is refused has written nothing. */
    void heard(Request<?> request, Reply reply) {
        if (reply.error() != CardError.NONE && writes(request)) {
            flashWrites.decrementAndGet();
        }
    }

    private static boolean writes(Request<?> request) {
        if (request instanceof Play play) {
            return play.style().permanent();
        } else if (request instanceof CreateZone zone) {
            return zone.permanent();
        } else if (request instanceof ChangeZone zone) {
            return zone.permanent();
        } else if (request instanceof Transfer.Carrier carrier) {
            return carrier.packet() instanceof Transfer.Start;
        }
        return SAVING.matcher(request.getClass().getSimpleName()).matches();
    }
}

package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;

/**
 * What a GPRS modem says by itself, in bare ASCII between its card's frames. Feed a connection's bytes both to this
 * decoder and to {@link BxkFraming}'s: each passes over what is the other's.
 *
 * <pre>
 * login:     | "tel" | id (11) | up to 16 more bytes, which are passed over |
 * heartbeat: | "ack" |
 * </pre>
 *
 * Neither is answered, and the id proves nothing about who is calling.
 */
public final class GprsModem implements Framing<GprsModem.Signal> {
    public static final GprsModem INSTANCE = new GprsModem();

    private static final String LOGIN = "tel";
    private static final String HEARTBEAT = "ack";
    private static final int ID_BYTES = 11;
    private static final int FRAME_START = 0xA5;
    private static final int FRAME_END = 0x5A;

    private GprsModem() {}

    public sealed interface Signal {}

    /** The id has up to 11 printable characters, and is padded with zeros. */
    public record Login(String id) implements Signal {
        static final Codec<Login> CODEC = Wire.text(ID_BYTES).as(Login::new, Login::id);

        public Login {
            if (!id.matches("[ -~]{1,11}")) {
                throw new WireException("id", "is not 1 to 11 printable ASCII characters");
            }
        }
    }

    public record Alive() implements Signal {}

    @Override
    public Bytes encode(Signal signal) {
        var out = new WireWriter();
        if (signal instanceof Login login) {
            out.bytes(Bytes.of(LOGIN.getBytes(US_ASCII)));
            Login.CODEC.write(login, out);
        } else {
            out.bytes(Bytes.of(HEARTBEAT.getBytes(US_ASCII)));
        }
        return out.toBytes();
    }

    @Override
    public Decoder decoder(Sink<Signal> sink) {
        return new Listener(sink);
    }

    private static final class Listener implements Decoder {
        private final Sink<Signal> sink;

        /** The beginning of a signal, or nothing. */
        private final StringBuilder heard = new StringBuilder();

        private boolean inFrame;

        Listener(Sink<Signal> sink) {
            this.sink = sink;
        }

        @Override
        public void feed(Bytes bytes) {
            for (int i = 0; i < bytes.length(); i++) {
                int b = bytes.get(i);
                if (b == FRAME_START || inFrame) {
                    inFrame = b != FRAME_END;
                    heard.setLength(0);
                } else {
                    take((char) b);
                }
            }
        }

        private void take(char next) {
            String sofar = heard.append(next).toString();
            if (sofar.equals(HEARTBEAT)) {
                heard.setLength(0);
                sink.frame(new Alive());
            } else if (sofar.length() == LOGIN.length() + ID_BYTES) {
                heard.setLength(0);
                login(sofar.substring(LOGIN.length()));
            } else if (!sofar.startsWith(LOGIN) && !LOGIN.startsWith(sofar) && !HEARTBEAT.startsWith(sofar)) {
                heard.setLength(0);
                if (sofar.length() > 1) {
                    take(next);
                }
            }
        }

        private void login(String id) {
            Login login;
            try {
                login = Login.CODEC.decode(Bytes.of(id.getBytes(ISO_8859_1)));
            } catch (WireException e) {
                sink.noise(e);
                return;
            }
            sink.frame(login);
        }
    }
}

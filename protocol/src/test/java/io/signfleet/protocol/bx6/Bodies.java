package io.signfleet.protocol.bx6;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bx6.Commands.Call;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.function.Supplier;

/** Holds the body of a frame against its record, in both directions. */
final class Bodies {
    private Bodies() {}

    static void assertRequest(Request<?> request, String hex) {
        assertThat(encode(request)).isEqualTo(Bytes.fromHex(hex));
        assertThat(request(hex)).isEqualTo(request);
    }

    static void assertReply(Reply reply, String hex) {
        assertThat(Commands.REPLY.encode(reply)).isEqualTo(Bytes.fromHex(hex));
        assertThat(reply(hex)).isEqualTo(reply);
    }

    static void assertRefused(String field, Supplier<?> action) {
        assertThatThrownBy(action::get)
                .isInstanceOfSatisfying(
                        WireException.class, e -> assertThat(e.field()).isEqualTo(field));
    }

    static Bytes encode(Request<?> request) {
        return Commands.CALL.encode(new Call(request, true));
    }

    static Request<?> request(String hex) {
        return Commands.CALL.decode(Bytes.fromHex(hex)).request();
    }

    static Reply reply(String hex) {
        return Commands.REPLY.decode(Bytes.fromHex(hex));
    }

    static String ascii(String text) {
        return " " + Bytes.of(text.getBytes(US_ASCII)) + " ";
    }

    static String zeros(int count) {
        return " 00 ".repeat(count);
    }
}

package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.function.Supplier;

/** Compares records with bytes from the manual, in both directions. A body is a frame from its code to its last field. */
final class Manual {
    private Manual() {}

    static void request(String body, Request<?> request) {
        assertThat(Commands.REQUEST.decode(Bytes.fromHex(body))).isEqualTo(request);
        assertThat(Commands.REQUEST.encode(request)).isEqualTo(Bytes.fromHex(body));
    }

    static void reply(String body, Reply reply) {
        Commands.Answer answer = Commands.ANSWER.decode(Bytes.fromHex(body));
        assertThat(answer.reply()).isEqualTo(reply);
        assertThat(Commands.ANSWER.encode(answer)).isEqualTo(Bytes.fromHex(body));
    }

    static void refused(String field, Supplier<Request<?>> request) {
        assertThatThrownBy(() -> Commands.REQUEST.encode(request.get()))
                .isInstanceOfSatisfying(
                        WireException.class, e -> assertThat(e.field()).isEqualTo(field));
    }
}

package io.signfleet.protocol.fc4;

import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.WireException;
import java.util.HashMap;
import java.util.Map;

/** Requests by their code, each with the layout of its reply. Many commands share a reply, so its record tells no code. */
record CommandTable(Choice<Request<?>> requests, Map<Integer, Choice<Reply>> replies) {
    static final CommandTable EMPTY = new CommandTable(Choice.of("request"), Map.of());

    /** The result word before the fields of every reply but a refusal. */
    static final int SUCCESS = 0;

    CommandTable when(int code, Layout<? extends Request<Reply.Ack>> request) {
        return when(code, request, Reply.Ack.LAYOUT);
    }

    <R extends Reply> CommandTable when(int code, Layout<? extends Request<R>> request, Layout<R> reply) {
        Map<Integer, Choice<Reply>> more = new HashMap<>(replies);
        more.put(code, Choice.<Reply>of("reply to %04X".formatted(code)).when(SUCCESS, reply));
        return new CommandTable(requests.when(code, request), more);
    }

    Choice<Reply> replyTo(int code) {
        Choice<Reply> reply = replies.get(code);
        if (reply == null) {
            throw new WireException("%04X is not a known request".formatted(code));
        }
        return reply;
    }
}

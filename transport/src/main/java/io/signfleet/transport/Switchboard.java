package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Holds one connection for each card that has dialled in: its newest. Only the links' event loop touches it. */
final class Switchboard {
    static final int MAX_CALLS = 20_000;
    static final int MAX_STRANGERS = 2000;
    static final int MAX_STRANGER_BYTES = 4096;

    /** Three of the slowest heartbeats. */
    private static final Duration MAX_STRANGER_TIME = Duration.ofSeconds(60);

    private static final Duration GREET_AGAIN = Duration.ofSeconds(5);

    private final Vertx vertx;
    private final Consumer<LinkAddress> onCall;
    private final Map<String, Call> calls = new HashMap<>();
    private int strangers;
    private boolean open;

    Switchboard(Vertx vertx, Consumer<LinkAddress> onCall) {
        this.vertx = vertx;
        this.onCall = onCall;
    }

    void opened() {
        open = true;
    }

    void hangUp() {
        List.copyOf(calls.values()).forEach(call -> call.end("the link is closed"));
    }

    Connection.Connector to(LinkAddress.DialIn address) {
        return listener -> {
            Call call = calls.get(address.id());
            if (call == null) {
                listener.failed(open ? "it has not dialled in" : "no port is open for dialling in");
            } else {
                call.handTo(listener);
            }
        };
    }

    void accept(NetSocket socket, List<Doorman> doormen) {
        socket.exceptionHandler(reset -> socket.close());
        if (strangers >= MAX_STRANGERS) {
            socket.close();
        } else {
            new Stranger(socket, doormen).greet();
        }
    }

    private void admit(NetSocket socket, Doorman.Caller caller) {
        if (calls.size() >= MAX_CALLS && !calls.containsKey(caller.id())) {
            socket.close();
            return;
        }
        Call older = calls.put(caller.id(), new Call(socket, caller.lag(), ended -> calls.remove(caller.id(), ended)));
        if (older != null) {
            older.end("it dialled in again");
        }
        onCall.accept(new LinkAddress.DialIn(caller.id()));
    }

    /** A connection that has not yet said who it is. */
    private final class Stranger {
        private final NetSocket socket;
        private final List<Doorman> doormen;
        private final Buffer heard = Buffer.buffer();
        private final long greeter;
        private final long deadline;
        private boolean settled;

        Stranger(NetSocket socket, List<Doorman> doormen) {
            this.socket = socket;
            this.doormen = doormen;
            strangers++;
            greeter = vertx.setPeriodic(GREET_AGAIN.toMillis(), id -> greet());
            deadline = vertx.setTimer(MAX_STRANGER_TIME.toMillis(), id -> socket.close());
            socket.handler(this::hear);
            socket.closeHandler(ignored -> settle());
        }

        void greet() {
            doormen.forEach(
                    doorman -> socket.write(Buffer.buffer(doorman.greeting().toArray())));
        }

        private void hear(Buffer more) {
            if (settled || heard.length() + more.length() > MAX_STRANGER_BYTES) {
                settle();
                socket.close();
                return;
            }
            Bytes all = Bytes.of(heard.appendBuffer(more).getBytes());
            doormen.stream()
                    .flatMap(doorman -> doorman.identify(all).stream())
                    .findFirst()
                    .ifPresent(caller -> {
                        settle();
                        admit(socket, caller);
                    });
        }

        private void settle() {
            if (!settled) {
                settled = true;
                strangers--;
                vertx.cancelTimer(greeter);
                vertx.cancelTimer(deadline);
            }
        }
    }
}

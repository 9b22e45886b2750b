package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Holds one connection for each card that has dialled in: its newest. Only the links' event loop touches it. */
final class Switchboard {
    private static final Duration GREET_AGAIN = Duration.ofSeconds(5);

    private final Vertx vertx;
    private final Consumer<LinkAddress> onCall;
    private final DialInLimits limits;
    private final Map<String, Call> calls = new LinkedHashMap<>();
    private final Lobby<Stranger> lobby;
    private boolean open;

    Switchboard(Vertx vertx, Consumer<LinkAddress> onCall) {
        this(vertx, onCall, DialInLimits.DEFAULT);
    }

    Switchboard(Vertx vertx, Consumer<LinkAddress> onCall, DialInLimits limits) {
        this.vertx = vertx;
        this.onCall = onCall;
        this.limits = limits;
        this.lobby = new Lobby<>(limits, System::nanoTime);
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
        var stranger = new Stranger(socket, doormen);
        lobby.enter(stranger, socket.remoteAddress().hostAddress()).ifPresent(Stranger::hangUp);
        if (!stranger.settled) {
            stranger.greet();
        }
    }

    private void admit(NetSocket socket, Doorman.Caller caller) {
        if (calls.size() >= limits.calls() && !calls.containsKey(caller.id()) && !dropUnwantedCall()) {
            socket.close();
            return;
        }
        Call older = calls.put(caller.id(), new Call(socket, caller.lag(), ended -> calls.remove(caller.id(), ended)));
        if (older != null) {
            older.end("it dialled in again");
        }
        onCall.accept(new LinkAddress.DialIn(caller.id()));
    }

    /** Anybody can make up a name, so callers that no link uses must not keep the port full. */
    private boolean dropUnwantedCall() {
        Optional<Call> oldest =
                calls.values().stream().filter(call -> !call.isTaken()).findFirst();
        oldest.ifPresent(Call::close);
        return oldest.isPresent();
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
            greeter = vertx.setPeriodic(GREET_AGAIN.toMillis(), id -> greet());
            deadline = vertx.setTimer(limits.time().toMillis(), id -> hangUp());
            socket.handler(this::hear);
            socket.closeHandler(ignored -> settle());
        }

        void greet() {
            doormen.forEach(
                    doorman -> socket.write(Buffer.buffer(doorman.greeting().toArray())));
        }

        void hangUp() {
            settle();
            socket.close();
        }

        private void hear(Buffer more) {
            if (settled || heard.length() + more.length() > limits.bytes()) {
                hangUp();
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
                lobby.leave(this);
                vertx.cancelTimer(greeter);
                vertx.cancelTimer(deadline);
            }
        }
    }
}

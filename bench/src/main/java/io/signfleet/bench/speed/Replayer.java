package io.signfleet.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.bench.rig.Timing;
import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * Sends ready-made frames to many signs, each after the reply to the last, and neither decodes nor stores anything. The first
 * line of its input has the links, and each further line some frames. It answers each line with the seconds that it took.
 */
final class Replayer {
    enum Way {
        /** One event loop. */
        FLOOR,
        /** A blocking thread for each sign. */
        USUAL
    }

    private interface Client {
        void connect(URI link) throws Exception;

        void send(List<byte[]> requests) throws Exception;
    }

    private Replayer() {}

    public static void main(String[] arguments) throws Exception {
        Client client = Way.valueOf(arguments[0]) == Way.FLOOR ? new OneLoop() : new ThreadEach();
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        double start = Timing.now();
        for (String link : in.readLine().split(",", -1)) {
            client.connect(URI.create(link));
        }
        System.out.println(Timing.now() - start);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            List<byte[]> requests = Stream.of(line.split(",", -1))
                    .map(hex -> Bytes.fromHex(hex).toArray())
                    .toList();
            start = Timing.now();
            client.send(requests);
            System.out.println(Timing.now() - start);
        }
        System.exit(0);
    }

    private static final class OneLoop implements Client {
        private final Context loop = Vertx.vertx().getOrCreateContext();
        private final NetClient tcp = loop.owner().createNetClient();
        private final List<NetSocket> sockets = new ArrayList<>();

        @Override
        public void connect(URI link) {
            sockets.add(join(Future.future(done -> loop.runOnContext(
                    now -> tcp.connect(link.getPort(), link.getHost()).onComplete(done)))));
        }

        @Override
        public void send(List<byte[]> requests) {
            List<Buffer> buffers = requests.stream().map(Buffer::buffer).toList();
            join(Future.future(done -> loop.runOnContext(now -> Future.all(sockets.stream()
                            .map(socket -> converse(socket, buffers.iterator()))
                            .toList())
                    .onComplete(all -> done.complete()))));
        }

        private static Future<Void> converse(NetSocket socket, Iterator<Buffer> requests) {
            Promise<Void> done = Promise.promise();
            socket.handler(reply -> {
                if (reply.getByte(reply.length() - 1) != Recorder.END) {
                    return;
                }
                if (requests.hasNext()) {
                    socket.write(requests.next());
                } else {
                    done.complete();
                }
            });
            socket.write(requests.next());
            return done.future();
        }

        private static <T> T join(Future<T> future) {
            return future.toCompletionStage().toCompletableFuture().join();
        }
    }

    private static final class ThreadEach implements Client {
        private final List<Socket> sockets = new ArrayList<>();
        private final List<ExecutorService> threads = new ArrayList<>();

        @Override
        public void connect(URI link) throws Exception {
            ExecutorService thread = Executors.newSingleThreadExecutor();
            threads.add(thread);
            sockets.add(thread.submit(() -> new Socket(link.getHost(), link.getPort()))
                    .get());
        }

        @Override
        public void send(List<byte[]> requests) throws Exception {
            List<java.util.concurrent.Future<?>> conversations = new ArrayList<>();
            for (int i = 0; i < sockets.size(); i++) {
                conversations.add(threads.get(i).submit(conversation(sockets.get(i), requests)));
            }
            for (var conversation : conversations) {
                conversation.get();
            }
        }

        private static Callable<Socket> conversation(Socket socket, List<byte[]> requests) {
            return () -> {
                for (byte[] request : requests) {
                    socket.getOutputStream().write(request);
                    awaitReply(socket);
                }
                return socket;
            };
        }

        private static void awaitReply(Socket socket) throws IOException {
            byte[] piece = new byte[256];
            int length;
            do {
                length = socket.getInputStream().read(piece);
                if (length < 0) {
                    throw new EOFException("The sign hung up");
                }
            } while (piece[length - 1] != Recorder.END);
        }
    }
}

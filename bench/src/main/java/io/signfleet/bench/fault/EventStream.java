package io.signfleet.bench.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Timing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A dashboard's connection for events, with the least buffer that the system allows. It reads only when told to. */
final class EventStream implements AutoCloseable {
    private static final int SILENCE_MILLIS = 5000;

    private final Socket socket = new Socket();
    private final BufferedReader lines;

    EventStream(Api api) throws IOException {
        socket.setReceiveBufferSize(1);
        socket.setSoTimeout(SILENCE_MILLIS);
        socket.connect(
                new InetSocketAddress(api.service().getHost(), api.service().getPort()));
        String request = "GET /api/v1/events HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\n\r\n"
                .formatted(api.service().getAuthority(), api.token());
        socket.getOutputStream().write(request.getBytes(UTF_8));
        lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    /** Waits until a new stream tells of an edit. One that opens too late for it, or is ended, is opened again. */
    static void awaitNews(Site site) {
        Timing.await("a dashboard hears of an edit", () -> {
            try (var stream = new EventStream(site.service.api())) {
                site.editor.changeAll();
                return stream.lines.lines().anyMatch(line -> line.contains("\"programs\""));
            } catch (IOException | UncheckedIOException silence) {
                return false;
            }
        });
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

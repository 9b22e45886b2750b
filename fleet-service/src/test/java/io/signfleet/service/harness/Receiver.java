package io.signfleet.service.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The far end of a webhook. */
public final class Receiver implements AutoCloseable {
    /** A request, and the status that it was answered with. */
    public record Post(String target, Headers headers, String body, int status) {
        public String id() {
            return headers.getFirst("webhook-id");
        }

        public JsonNode json() {
            return Client.json(body);
        }
    }

    private final HttpServer server;
    private final List<Post> posts = new CopyOnWriteArrayList<>();
    private volatile int status = 204;

    public Receiver() throws IOException {
        this("127.0.0.1");
    }

    /** On an address of 127.0.0.0/8. */
    public Receiver(String address) throws IOException {
        server = HttpServer.create(new InetSocketAddress(address, 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                var post = new Post(exchange.getRequestURI().toString(), exchange.getRequestHeaders(), body, status);
                posts.add(post);
                exchange.getResponseHeaders().set("Location", "/elsewhere");
                exchange.sendResponseHeaders(post.status, -1);
            }
        });
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public String origin() {
        return "http://" + server.getAddress().getHostString() + ":" + port();
    }

    public void answer(int next) {
        status = next;
    }

    public List<Post> posts() {
        return List.copyOf(posts);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

package io.signfleet.service.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** The API, as a program sees it. In bodies, single quotes stand for double ones. */
public final class Client {
    public static final String TOKEN = "token-for-tests";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final URI service;
    private final String token;

    public Client(URI service) {
        this(service, TOKEN);
    }

    private Client(URI service, String token) {
        this.service = service;
        this.token = token;
    }

    /** The API as a new token sees it. Its groups are a list of ids, or null. */
    public Client as(String name, String role, Object groupIds) {
        String body = "{'name': '%s', 'role': '%s', 'groupIds': %s}".formatted(name, role, groupIds);
        return new Client(service, create("tokens", body).get("token").asText());
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    /** A request with no credentials. */
    public HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(service.resolve(path)).timeout(Duration.ofMinutes(1));
    }

    /** A path without a leading slash is under the API's root. */
    public HttpRequest.Builder authorized(String path) {
        return anonymous(path.startsWith("/") ? path : "/api/v1/" + path).header("Authorization", "Bearer " + token);
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return send(request, HttpResponse.BodyHandlers.ofString());
    }

    public static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        return HTTP.sendAsync(request.build(), handler).join();
    }

    public HttpResponse<String> send(String method, String path, String body) {
        return send(authorized(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    public JsonNode get(String path) {
        return expect(200, send(authorized(path)));
    }

    public JsonNode create(String path, String body) {
        return expect(201, send("POST", path, body));
    }

    public JsonNode put(String path, String body) {
        return expect(200, send("PUT", path, body));
    }

    public void delete(String path) {
        expect(204, send(authorized(path).DELETE()));
    }

    public static JsonNode expect(int status, HttpResponse<String> response) {
        assertThat(response.statusCode())
                .as("%s answered %s", response.request(), response.body())
                .isEqualTo(status);
        return json(response.body());
    }
}

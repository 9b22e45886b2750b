package io.signfleet.service.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.api.Api;
import io.signfleet.service.json.Json;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;

/** Talks to the service's API. */
final class ApiClient {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI service;
    private final String token;

    ApiClient(URI service, String token) {
        this.service = service;
        this.token = token;
    }

    /** Gives the new thing's id. */
    long create(String list, Map<String, ?> body) {
        return send("POST", list, body).get("id").asLong();
    }

    JsonNode send(String method, String path, Map<String, ?> body) {
        HttpRequest request = HttpRequest.newBuilder(service.resolve(Api.ROOT + "/" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(
                                JsonObject.mapFrom(body).encode()))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException("The demo could not " + method + " " + path + ": " + response.body());
        }
        return Json.read(response.body(), JsonNode.class);
    }
}

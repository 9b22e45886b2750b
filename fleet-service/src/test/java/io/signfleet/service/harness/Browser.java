package io.signfleet.service.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A person's browser, which keeps cookies and follows no redirect. Each seems to come from an address of its own. */
public final class Browser {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Client api;
    private final String address = "2001:db8:%x::1".formatted(COUNT.incrementAndGet());
    private final Map<String, String> cookies = new HashMap<>();

    public Browser(Client api) {
        this.api = api;
    }

    /** Gives the address that it is sent to. */
    public String signIn(String name, String password) {
        return locationOf(submitLogin(name, password));
    }

    public HttpResponse<String> submitLogin(String name, String password) {
        String form = "username=" + URLEncoder.encode(name, UTF_8) + "&password=" + URLEncoder.encode(password, UTF_8);
        return send(request("/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    /** Gives the address that it is sent on to. */
    public String visit(String path) {
        return locationOf(send(request(path)));
    }

    public HttpResponse<String> send(String method, String path, String body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    /** Who the service takes it for, as a name and a role, or else "nobody". */
    public String who() {
        HttpResponse<String> answer = send(request("/api/v1/me"));
        if (answer.statusCode() == 401) {
            return "nobody";
        }
        JsonNode me = Client.expect(200, answer);
        return me.get("name").asText() + " " + me.get("role").asText();
    }

    public String session() {
        return cookies.get("signfleet_session");
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = api.anonymous(path).header("X-Forwarded-For", address);
        String all = cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        return cookies.isEmpty() ? request : request.header("Cookie", all);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        HttpResponse<String> response = Client.send(request);
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            String[] parts = cookie.split("[=;]", 3);
            cookies.compute(parts[0], (name, old) -> parts[1].isEmpty() ? null : parts[1]);
        }
        return response;
    }

    private static String locationOf(HttpResponse<String> response) {
        return response.headers().firstValue("Location").orElseThrow(() -> new AssertionError(response.body()));
    }
}

package io.signfleet.service.alert;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.transport.Destinations;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.time.Instant;

/** Posts signed messages. Of an answer only the status counts: no body is read, and no redirect followed. */
final class Webhooks {
    private record Payload(String type, Instant timestamp, Data data) {}

    private record Data(Message.Alerts opened, Message.Alerts closed) {}

    private static final String FORM = "must look like https://example.org/path";

    private final Vertx vertx;
    private final Dialer dialer;
    private final ObjectMapper json;
    private final Clock clock;

    Webhooks(Vertx vertx, Dialer dialer, ObjectMapper json, Clock clock) {
        this.vertx = vertx;
        this.dialer = dialer;
        this.json = json;
        this.clock = clock;
    }

    /** @throws IllegalArgumentException with a message that does not repeat the address, which may hold a token */
    static URI parse(String url) {
        URI uri;
        try {
            uri = new URI(new URI(url).toASCIIString());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(FORM, e);
        }
        if (!url.matches("(?i)https?://.*") || uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 65_535) {
            throw new IllegalArgumentException(FORM);
        }
        if (uri.getRawUserInfo() != null) {
            throw new IllegalArgumentException("must not hold a login; the signature proves who sends");
        }
        Destinations.check(uri.getHost());
        return uri;
    }

    Uni<Receipt> post(URI url, String secret, Message message) {
        byte[] body = payload(message);
        RequestOptions request = request(url, secret, message.id(), body);
        return dialer.tryAt(
                url.getHost(),
                address -> send(request.setServer(SocketAddress.inetSocketAddress(request.getPort(), address)), body));
    }

    private Uni<Receipt> send(RequestOptions request, byte[] body) {
        HttpClient client = vertx.createHttpClient();
        return Uni.createFrom()
                .completionStage(client.request(request)
                        .compose(sending -> sending.send(Buffer.buffer(body)))
                        .map(answer -> receipt(
                                answer.pause().exceptionHandler(hungUp -> {}).statusCode()))
                        .toCompletionStage())
                .onTermination()
                .invoke(() -> client.close());
    }

    private RequestOptions request(URI url, String secret, String messageId, byte[] body) {
        boolean tls = url.getScheme().equalsIgnoreCase("https");
        Instant now = clock.instant();
        return new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setSsl(tls)
                .setHost(url.getHost())
                .setPort(url.getPort() > 0 ? url.getPort() : tls ? 443 : 80)
                .setURI((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                .setFollowRedirects(false)
                .putHeader("Content-Type", "application/json")
                .putHeader("User-Agent", "Signfleet")
                .putHeader("webhook-id", messageId)
                .putHeader("webhook-timestamp", String.valueOf(now.getEpochSecond()))
                .putHeader("webhook-signature", Signature.of(secret, messageId, now, body));
    }

    private byte[] payload(Message message) {
        String type = message.test() ? "alerts.test" : "alerts.changed";
        try {
            return json.writeValueAsBytes(
                    new Payload(type, message.at(), new Data(message.opened(), message.closed())));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Receipt receipt(int status) {
        return switch (status / 100) {
            case 2 -> Receipt.DELIVERED;
            case 3 ->
                Receipt.failed("The receiver answered with a redirect, which is not followed. Give its final address.");
            default -> Receipt.failed("The receiver answered with status " + status + ".");
        };
    }
}

package io.signfleet.service.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.signfleet.content.ContentException;
import io.signfleet.service.api.Api;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a broker sends as a value. */
final class MqttMessage {
    private static final Pattern OURS =
            Pattern.compile("signfleet/(?:screens/(?<screen>[0-9]{1,18})/)?values/(?<name>.+)", Pattern.DOTALL);

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private MqttMessage() {}

    /**
     * The payload is the text, or a JSON object like the body of a PUT.
     *
     * @throws ContentException if it is neither, or if the topic makes no name
     */
    static Update read(String topic, byte[] payload, int usualTtlSeconds, Instant now) {
        String text = decode(payload).strip();
        ValueInput given = text.matches("(?s)\\{\\s*\".*") ? parse(text) : new ValueInput(text, null, null);
        int ttl = requireNonNullElse(given.ttlSeconds(), usualTtlSeconds);
        if (ttl < 0 || ttl > Api.MAX_SECONDS) {
            throw new ContentException("ttlSeconds", "must be from 0 to " + Api.MAX_SECONDS);
        }
        return on(topic, new ValueInput(given.value(), ttl, given.fallback()), now);
    }

    /** Makes the topic's value stale, for when something came that could not be read: the old one is out of date. */
    static Update stale(String topic, Instant now) {
        return on(topic, new ValueInput("", 0, null), now);
    }

    private static Update on(String topic, ValueInput input, Instant now) {
        Matcher ours = OURS.matcher(topic);
        boolean matches = ours.matches();
        String screen = matches ? ours.group("screen") : null;
        String name =
                (matches ? ours.group("name") : topic).replaceFirst("^/", "").replace('/', '.');
        return Update.of(name, screen == null ? null : Long.valueOf(screen), input, now);
    }

    private static String decode(byte[] payload) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(payload)).toString();
        } catch (CharacterCodingException e) {
            throw new ContentException("value", "is not UTF-8");
        }
    }

    private static ValueInput parse(String json) {
        try {
            return Optional.of(JSON.readValue(json, ValueInput.class))
                    .filter(input -> input.value() != null)
                    .orElseThrow(() -> new ContentException("value", "is missing from the JSON"));
        } catch (JsonProcessingException e) {
            throw new ContentException("value", "starts like JSON, but is no object with a value and a ttlSeconds");
        }
    }
}

package io.signfleet.service.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.signfleet.content.ContentException;
import io.signfleet.service.harness.Decoder;
import java.time.Instant;

public final class ValueDecoders {
    public static final Decoder MQTT = Decoder.of(
            input -> {
                String[] parts = (new String(input, ISO_8859_1) + "\n").split("\n", 2);
                MqttMessage.read(parts[0], parts[1].getBytes(ISO_8859_1), 300, Instant.EPOCH);
            },
            ContentException.class,
            Decoder.texts(
                    "signfleet/screens/7/values/free\n42",
                    "car/park\n{\"value\": \"7\", \"ttlSeconds\": 60, \"fallback\": \"-\"}"));

    private ValueDecoders() {}
}

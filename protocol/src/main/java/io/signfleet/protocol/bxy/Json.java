package io.signfleet.protocol.bxy;

import java.util.List;
import java.util.Map;

/** A JSON value. Its reader and writer are {@link JsonText}. */
sealed interface Json {
    record Text(String value) implements Json {}

    /** A number, {@code true}, {@code false} or {@code null}, as it is spelled. */
    record Literal(String spelling) implements Json {}

    record Items(List<Json> items) implements Json {}

    /** The map keeps the members' order. */
    record Members(Map<String, Json> members) implements Json {}
}

package io.signfleet.drivers;

import io.signfleet.content.ContentException;
import io.signfleet.transport.Destinations;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An IPv4 address as a number, so that a range can be counted through. It never asks a name server. */
public record Ipv4(long value) {
    private static final Pattern DOTTED =
            Pattern.compile("((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(\\.(?!$)|$)){4}");

    /** Reads four dotted numbers, or throws a {@link ContentException} that names the field. */
    public static Ipv4 parse(String field, @Nullable String text) {
        if (text == null || !DOTTED.matcher(text).matches()) {
            throw new ContentException(field, "must be an IPv4 address, such as 192.0.2.7");
        }
        return new Ipv4(
                Stream.of(text.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low));
    }

    /** This address, or a {@link ContentException} that names the field if no link may lead to it. */
    public Ipv4 allowed(String field) {
        try {
            Destinations.check(toInetAddress());
            return this;
        } catch (IllegalArgumentException refused) {
            throw new ContentException(field, String.valueOf(refused.getMessage()));
        }
    }

    /** Whether it is the mask of a network with room for at least two hosts. */
    boolean isMask() {
        long hosts = value ^ 0xFFFF_FFFFL;
        return value != 0 && hosts >= 3 && Long.bitCount(hosts + 1) == 1;
    }

    /** Whether a host can have it: it is not a network's own or broadcast address, nor a loopback or multicast one. */
    boolean isHostUnder(Ipv4 mask) {
        long first = value >>> 24;
        long host = value & ~mask.value;
        return first != 0 && first != 127 && first < 224 && host != 0 && (host | mask.value) != 0xFFFF_FFFFL;
    }

    public InetAddress toInetAddress() {
        try {
            return InetAddress.getByAddress(
                    ByteBuffer.allocate(4).putInt((int) value).array());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("Four bytes are an address", e);
        }
    }

    @Override
    public String toString() {
        return toInetAddress().getHostAddress();
    }
}

package io.signfleet.service.discovery;

import io.signfleet.service.api.ProblemException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An IPv4 address as a number, so that a range can be counted through. It never asks a name server. */
record Ipv4(long value) {
    private static final Pattern DOTTED =
            Pattern.compile("((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(\\.(?!$)|$)){4}");

    static Ipv4 parse(String field, @Nullable String text) {
        if (text == null || !DOTTED.matcher(text).matches()) {
            throw ProblemException.invalid(field, "must be an IPv4 address, such as 192.0.2.7");
        }
        return new Ipv4(
                Stream.of(text.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low));
    }

    InetAddress toInetAddress() {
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

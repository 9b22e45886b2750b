package io.signfleet.protocol.wire;

import static io.signfleet.protocol.wire.Wire.U8;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Network addresses as fields, in the spelling that people know. They are only ever payload. */
public final class Addresses {
    private static final HexFormat COLONS = HexFormat.ofDelimiter(":").withUpperCase();

    /** Four bytes in reading order: {@code 192.0.2.7}. */
    public static final Codec<String> IPV4 = Wire.array(4, U8).as(Addresses::dotted, Addresses::octets);

    /** Six bytes in reading order: {@code 00:FF:FE:83:A8:56}. */
    public static final Codec<String> MAC = Wire.bytes(6).as(bytes -> COLONS.formatHex(bytes.array), Addresses::mac);

    private Addresses() {}

    private static String dotted(List<Integer> octets) {
        return octets.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    private static List<Integer> octets(String text) {
        if (!text.matches("[0-9]{1,3}(\\.[0-9]{1,3}){3}")) {
            throw new WireException("\"" + text + "\" is not an IPv4 address");
        }
        return Stream.of(text.split("\\.")).map(Integer::valueOf).toList();
    }

    private static Bytes mac(String text) {
        if (!text.matches("\\p{XDigit}{2}(:\\p{XDigit}{2}){5}")) {
            throw new WireException("\"" + text + "\" is not a MAC address");
        }
        return new Bytes(COLONS.parseHex(text));
    }
}

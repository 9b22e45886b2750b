package io.signfleet.transport;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The addresses and names that {@link Destinations} refuses. */
final class OffLimits {
    private static final List<Block> BLOCKS = Stream.of(
                    "169.254.0.0/16", // link-local, with most clouds' metadata
                    "fe80::/10", // link-local
                    "100.100.100.200/32", // Alibaba Cloud
                    "168.63.129.16/32", // Azure
                    "192.0.0.192/32", // Oracle Cloud
                    "fd00:c1::a9fe:a9fe/128", // Oracle Cloud
                    "fd00:ec2::/32", // AWS
                    "fd20:ce::254/128", // Google Cloud
                    "fd00:42::42/128", // Scaleway
                    "fd00:a9fe:a9fe::1/128") // Akamai
            .map(Block::parse)
            .toList();

    private static final Pattern NAMES = Pattern.compile("(metadata"
            + "|metadata\\.(google\\.internal|goog|tencentyun\\.com|platformequinix\\.com|packet\\.net)"
            + "|api\\.metadata\\.cloud\\.ibm\\.com"
            + "|instance-data(\\..*\\.internal)?)\\.?");

    /** The IPv6 addresses that a gateway or tunnel turns into IPv4. */
    private static final List<Carrier> CARRIERS = List.of(
            new Carrier("::/96", 12, 13, 14, 15), // compatible
            new Carrier("::ffff:0:0/96", 12, 13, 14, 15), // mapped
            new Carrier("::ffff:0:0:0/96", 12, 13, 14, 15), // translated
            new Carrier("64:ff9b::/32", 12, 13, 14, 15), // NAT64, with a prefix of 96 bits
            new Carrier("64:ff9b:1::/48", 9, 10, 11, 12), // of 64 bits
            new Carrier("64:ff9b:1::/48", 7, 9, 10, 11), // of 56 bits
            new Carrier("64:ff9b:1::/48", 6, 7, 9, 10), // of 48 bits
            new Carrier("2002::/16", 2, 3, 4, 5)); // 6to4

    /** Teredo has the IPv4 address last, with every bit inverted. */
    private static final Block TEREDO = Block.parse("2001::/32");

    private record Block(int bytes, int hostBits, BigInteger network) {
        static Block parse(String cidr) {
            int slash = cidr.indexOf('/');
            byte[] first = NetUtil.createByteArrayFromIpAddressString(cidr.substring(0, slash));
            int hostBits = 8 * first.length - Integer.parseInt(cidr.substring(slash + 1));
            return new Block(first.length, hostBits, new BigInteger(1, first).shiftRight(hostBits));
        }

        boolean has(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(hostBits).equals(network);
        }
    }

    /** A block, and at which of its 16 bytes the IPv4 address a.b.c.d is. */
    private record Carrier(Block block, int a, int b, int c, int d) {
        Carrier(String cidr, int a, int b, int c, int d) {
            this(Block.parse(cidr), a, b, c, d);
        }

        boolean carriesListed(byte[] v6) {
            return block.has(v6) && isListed(v6[a], v6[b], v6[c], v6[d]);
        }
    }

    private OffLimits() {}

    static boolean hasName(String lowerCase) {
        return NAMES.matcher(lowerCase).matches();
    }

    static boolean hasAddress(InetAddress address) {
        byte[] bytes = address.getAddress();
        return isListed(bytes)
                || CARRIERS.stream().anyMatch(carrier -> carrier.carriesListed(bytes))
                || (TEREDO.has(bytes)
                        && isListed((byte) ~bytes[12], (byte) ~bytes[13], (byte) ~bytes[14], (byte) ~bytes[15]));
    }

    private static boolean isListed(byte... address) {
        return BLOCKS.stream().anyMatch(block -> block.has(address));
    }
}

package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16_BIG_ENDIAN;

import io.signfleet.protocol.wire.Addresses;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.List;

/**
 * Frames carried directly on Ethernet, without IP. Padding after them is ignored, and left to the adapter to add.
 *
 * <pre>
 * | destination MAC (6) | source MAC (6) | AA AA | length (2, big-endian) | frames |
 * </pre>
 */
public record EthernetFrame(String destination, String source, List<Frame> frames) {
    private static final int TYPE = 0xAAAA;

    /** Ethernet's 1,500 bytes, less the length itself. */
    private static final int MAX_LENGTH = 1498;

    public static final Codec<EthernetFrame> CODEC = Layout.of(EthernetFrame.class)
            .field("destination", Addresses.MAC)
            .field("source", Addresses.MAC)
            .fixed("type", Fields.only(U16_BIG_ENDIAN, TYPE), TYPE)
            .field("frames", Wire.sized(Wire.range(U16_BIG_ENDIAN, 1, MAX_LENGTH), Wire.repeated(Fc4Framing.CODEC)))
            .ignoreRest()
            .build();
}

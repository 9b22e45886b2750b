package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Addresses.IPV4;
import static io.signfleet.protocol.wire.Addresses.MAC;
import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import java.util.Optional;

/** Finding cards with an Ethernet port, and telling them their address and their server. */
public final class NetworkCommands {
    /** Where cards listen for a {@link Search} over UDP. */
    public static final int SEARCH_PORT = 5007;

    private NetworkCommands() {}

    /**
     * Sets all network settings at once. Among several cards, the frame's barcode picks one (generation 6).
     *
     * @param dialIn whether the card connects to {@code serverIp} by itself
     * @param netId the name that it gives there
     */
    public record SetNetwork(
            IpMode mode,
            String ip,
            String mask,
            String gateway,
            int port,
            boolean dialIn,
            String serverIp,
            int serverPort,
            String serverPassword,
            int heartbeatSeconds,
            String netId)
            implements Request.Acknowledged {

        static final Layout<SetNetwork> LAYOUT = Layout.of(SetNetwork.class)
                .reserved(2)
                .field("mode", Fields.inOrder(U8, IpMode.class))
                .field("ip", IPV4)
                .field("mask", IPV4)
                .field("gateway", IPV4)
                .field("port", U16)
                .field("dialIn", FLAG)
                .field("serverIp", IPV4)
                .field("serverPort", U16)
                .field("serverPassword", Wire.text(8))
                .field("heartbeatSeconds", U16)
                .field("netId", Wire.text(12))
                .build();
    }

    /** In the order of their codes. */
    public enum IpMode {
        DIRECT_CABLE,
        DHCP,
        STATIC,
        SERVER
    }

    public record SetMac(String mac) implements Request.Acknowledged {
        static final Layout<SetMac> LAYOUT =
                Layout.of(SetMac.class).reserved(2).field("mac", MAC).build();
    }

    /** Asks who is there: over UDP, or on a connection that a card has just opened. */
    public record Search() implements Request<Heartbeat> {
        static final Layout<Search> LAYOUT = Layout.of(Search.class).reserved(2).build();

        @Override
        public Class<Heartbeat> replyType() {
            return Heartbeat.class;
        }
    }

    /**
     * The answer to a {@link Search}. A card that dialled in also sends it unasked, and gets no answer.
     *
     * @param status bits that the manual does not explain, as are {@code faults}
     */
    public record Heartbeat(
            int status,
            int faults,
            String ip,
            String mask,
            String gateway,
            int port,
            String mac,
            String netId,
            Optional<String> barcode)
            implements Reply {

        private static final int BARCODE_BYTES = 16;
        private static final Codec<Optional<String>> BARCODE = Wire.trailing(Wire.text(BARCODE_BYTES));

        // It is laid out as a request: where a reply has its error, it says whether it wants an answer.
        static final Layout<Heartbeat> LAYOUT = Layout.of(Heartbeat.class)
                .fixed("replyWanted", U8, 1)
                .reserved(2)
                .field("status", U16)
                .field("faults", U16)
                .field("ip", IPV4)
                .field("mask", IPV4)
                .field("gateway", IPV4)
                .field("port", U16)
                .field("mac", MAC)
                .field("netId", Wire.text(12))
                .field("barcode", Codec.<Optional<String>>of(Heartbeat::readBarcode, BARCODE::write))
                .ignoreRest()
                .build();

        private static Optional<String> readBarcode(WireReader in) {
            return in.remaining() < BARCODE_BYTES ? Optional.empty() : BARCODE.read(in);
        }
    }
}

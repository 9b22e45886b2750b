package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Addresses;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;

/** Finding cards on a network, and hearing from those that dial in. */
public final class NetworkCommands {
    private NetworkCommands() {}

    /** Asks every card that hears it to describe itself. */
    public record Search() implements Request<Found> {
        public static final int UDP_PORT = 5007;

        static final Layout<Search> LAYOUT = Layout.of(Search.class).build();

        @Override
        public Class<Found> replyType() {
            return Found.class;
        }
    }

    /**
     * A card's answer to a search.
     *
     * @param ipMode the card's own number, as is {@code ipStatus}
     */
    public record Found(
            String mac,
            Network network,
            int ipMode,
            int ipStatus,
            DialIn dialIn,
            String customId,
            String barcode,
            Profile profile)
            implements Reply {

        static final Layout<Found> LAYOUT = Layout.of(Found.class)
                .field("mac", Addresses.MAC)
                .field("network", Network.LAYOUT)
                .field("ipMode", U8)
                .field("ipStatus", U8)
                .field("dialIn", DialIn.LAYOUT)
                .field("customId", Wire.text(12))
                .field("barcode", Wire.text(16))
                .field("profile", Profile.LAYOUT)
                .ignoreRest()
                .build();
    }

    /**
     * What a card that dials in sends unasked, about every 15 seconds. It gets no answer.
     *
     * @param password proves nothing, as it travels in the clear
     * @param barcode names the card
     */
    public record Heartbeat(
            String password, Network network, String mac, String customId, String barcode, int eventCount)
            implements Reply {

        static final Layout<Heartbeat> LAYOUT = Layout.of(Heartbeat.class)
                .field("password", Wire.text(8))
                .field("network", Network.LAYOUT)
                .field("mac", Addresses.MAC)
                .field("customId", Wire.text(12))
                .field("barcode", Wire.text(16))
                .field("eventCount", U16)
                .ignoreRest()
                .build();
    }

    /** Where a card listens. */
    public record Network(String ip, String mask, String gateway, int port) {
        static final Layout<Network> LAYOUT = Layout.of(Network.class)
                .field("ip", Addresses.IPV4)
                .field("mask", Addresses.IPV4)
                .field("gateway", Addresses.IPV4)
                .field("port", U16)
                .build();
    }

    /** Whether and where a card dials in. */
    public record DialIn(boolean enabled, String serverIp, int serverPort, String password, Duration heartbeat) {
        static final Layout<DialIn> LAYOUT = Layout.of(DialIn.class)
                .field("enabled", Words.REPORTED)
                .field("serverIp", Addresses.IPV4)
                .field("serverPort", U16)
                .field("password", Wire.text(8))
                .field("heartbeat", Words.counted(U16, Words.SECOND))
                .build();
    }
}

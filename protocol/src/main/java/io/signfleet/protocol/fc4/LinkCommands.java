package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.protocol.wire.Addresses;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.util.List;

/** How a card is reached. New settings take hold after the reply, and outlast a power cut. */
public final class LinkCommands {
    private LinkCommands() {}

    public record ReadSerial() implements Request<Serial> {
        static final Layout<ReadSerial> LAYOUT = Layout.of(ReadSerial.class).build();
    }

    public record SetSerial(Serial serial) implements Request.Acknowledged {
        static final Layout<SetSerial> LAYOUT =
                Layout.of(SetSerial.class).field("serial", Serial.LAYOUT).build();
    }

    public record Serial(int baud, int dataBits, Parity parity, StopBits stopBits) implements Reply {
        public static final List<Integer> BAUDS = List.of(9600, 14400, 19200, 38400, 56000, 57600, 115200);

        static final Layout<Serial> LAYOUT = Layout.of(Serial.class)
                .field("baud", Fields.checked(U32, BAUDS::contains, "is not one of " + BAUDS))
                .field("dataBits", Wire.range(U8, 8, 9))
                .field("parity", Wire.coded(Parity.class))
                .field("stopBits", Wire.coded(StopBits.class))
                .reserved(1)
                .build();
    }

    public enum Parity implements Coded {
        NONE(0),
        ODD(1),
        EVEN(2);

        private final int code;

        Parity(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public enum StopBits implements Coded {
        HALF(0xFF),
        ONE(0),
        ONE_AND_A_HALF(1),
        TWO(2);

        private final int code;

        StopBits(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public record ReadPort() implements Request<Port> {
        static final Layout<ReadPort> LAYOUT = Layout.of(ReadPort.class).build();
    }

    /** Port 0 stands for {@link Port#DEFAULT}. */
    public record SetPort(int port) implements Request.Acknowledged {
        static final Layout<SetPort> LAYOUT =
                Layout.of(SetPort.class).field("port", U16).build();
    }

    /** Port 0 stands for {@link #DEFAULT}. */
    public record Port(int port) implements Reply {
        static final Layout<Port> LAYOUT =
                Layout.of(Port.class).field("port", U16).build();

        public static final int DEFAULT = 30000;
    }

    public record ReadIp() implements Request<Ip> {
        static final Layout<ReadIp> LAYOUT = Layout.of(ReadIp.class).build();
    }

    public record SetIp(Ip ip) implements Request.Acknowledged {
        static final Layout<SetIp> LAYOUT =
                Layout.of(SetIp.class).field("ip", Ip.LAYOUT).build();
    }

    /** With DHCP a card ignores the addresses that it is sent. On the wire, a set bit turns DHCP off. */
    public record Ip(boolean dhcp, String address, String mask, String gateway, String primaryDns, String secondaryDns)
            implements Reply {
        static final Layout<Ip> LAYOUT = Layout.of(Ip.class)
                .field("dhcp", Fields.bit(S32, 0).as(manual -> !manual, dhcp -> !dhcp))
                .field("address", Addresses.IPV4)
                .field("mask", Addresses.IPV4)
                .field("gateway", Addresses.IPV4)
                .field("primaryDns", Addresses.IPV4)
                .field("secondaryDns", Addresses.IPV4)
                .build();
    }

    public record ReadMac() implements Request<Mac> {
        static final Layout<ReadMac> LAYOUT = Layout.of(ReadMac.class).build();
    }

    public record Mac(String mac) implements Reply {
        static final Layout<Mac> LAYOUT =
                Layout.of(Mac.class).field("mac", Addresses.MAC).build();
    }

    public record ReadDialIn() implements Request<DialIn> {
        static final Layout<ReadDialIn> LAYOUT = Layout.of(ReadDialIn.class).build();
    }

    public record SetDialIn(DialIn dialIn) implements Request.Acknowledged {
        static final Layout<SetDialIn> LAYOUT =
                Layout.of(SetDialIn.class).field("dialIn", DialIn.LAYOUT).build();
    }

    /**
     * The server to which the card opens a TCP connection.
     *
     * @param keepAlive the time between heartbeats, and between attempts to connect
     * @param host a name or a dotted address
     */
    public record DialIn(boolean enabled, Duration keepAlive, int port, String host) implements Reply {
        static final Layout<DialIn> LAYOUT = Layout.of(DialIn.class)
                .field("enabled", Fields.bit(S32, 0))
                .field("keepAlive", Times.SECONDS_16)
                .field("port", U16)
                .field("host", Fields.terminated(68, US_ASCII))
                .build();
    }
}

package io.signfleet.simulator.bx6;

import io.signfleet.content.Panel;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.Profile;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** What never changes about a card. Its network settings are only payload. */
record Nameplate(CardType type, Panel panel, int address, int serial) {
    private static final String PASSWORD = "sim-pass";

    String barcode() {
        return String.format(Locale.ROOT, "SIM6%012d", serial);
    }

    Profile profile() {
        Profile.Colors colors = switch (panel.colors()) {
            case MONO -> Profile.Colors.MONO;
            case RED_GREEN -> Profile.Colors.RED_GREEN;
            case RGB -> Profile.Colors.FULL;
        };
        return new Profile(
                type.deviceType(), "SIM 1.0", true, address, 0, panel.width(), panel.height(), Optional.of(colors));
    }

    NetworkCommands.Found found(int port) {
        var dialIn = new NetworkCommands.DialIn(false, "0.0.0.0", 0, PASSWORD, Duration.ofSeconds(15));
        return new NetworkCommands.Found(mac(), network(port), 0, 0, dialIn, "", barcode(), profile());
    }

    NetworkCommands.Heartbeat heartbeat(int port) {
        return new NetworkCommands.Heartbeat(PASSWORD, network(port), mac(), "", barcode(), 0);
    }

    private String mac() {
        return "02:00:06:%02X:%02X:%02X".formatted((serial >> 16) & 0xFF, (serial >> 8) & 0xFF, serial & 0xFF);
    }

    private static NetworkCommands.Network network(int port) {
        return new NetworkCommands.Network("127.0.0.1", "255.0.0.0", "0.0.0.0", port);
    }
}

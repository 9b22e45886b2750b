package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bxk.NetworkCommands.IpMode;
import io.signfleet.protocol.bxk.NetworkCommands.SetNetwork;
import java.util.HexFormat;
import java.util.Optional;

/** The settings of a card's Ethernet port. They are only ever reported: no socket follows them. */
final class Network {
    private SetNetwork settings;
    private String mac;

    Network(Hardware hardware) {
        String serial = hardware.serial();
        settings = new SetNetwork(
                IpMode.STATIC,
                "192.0.2.199",
                "255.255.255.0",
                "192.0.2.1",
                5005,
                false,
                "0.0.0.0",
                0,
                "",
                20,
                "N" + serial);
        mac = "02:4B:"
                + HexFormat.ofDelimiter(":")
                        .withUpperCase()
                        .formatHex(HexFormat.of().parseHex(serial.substring(3)));
    }

    SetNetwork settings() {
        return settings;
    }

    void set(SetNetwork wanted) {
        settings = wanted;
    }

    void mac(String wanted) {
        mac = wanted;
    }

    void listenOn(int port) {
        SetNetwork old = settings;
        settings = new SetNetwork(
                old.mode(),
                old.ip(),
                old.mask(),
                old.gateway(),
                port,
                old.dialIn(),
                old.serverIp(),
                old.serverPort(),
                old.serverPassword(),
                old.heartbeatSeconds(),
                old.netId());
    }

    Heartbeat heartbeat(Optional<String> barcode) {
        return new Heartbeat(
                0,
                0,
                settings.ip(),
                settings.mask(),
                settings.gateway(),
                settings.port(),
                mac,
                settings.netId(),
                barcode);
    }
}

package io.signfleet.drivers.bx6;

import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.SystemCommands;
import java.util.Optional;

/**
 * What a card tells of itself, but for its dial-in password. What it would not tell is absent.
 *
 * @param dialsInTo as {@code address:port}
 */
public record Inspection(
        Optional<SystemCommands.Identity> card,
        SystemCommands.Status status,
        DisplayCommands.CurrentBrightness brightness,
        Optional<String> mac,
        Optional<NetworkCommands.Network> network,
        Optional<String> dialsInTo) {}

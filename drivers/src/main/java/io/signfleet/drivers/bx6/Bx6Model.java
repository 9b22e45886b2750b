package io.signfleet.drivers.bx6;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.ram.Composer;
import io.signfleet.drivers.ram.RamModel;
import io.signfleet.drivers.ram.Remote;
import io.signfleet.drivers.support.Brightness;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

final class Bx6Model extends RamModel {
    static final Brightness BRIGHTNESS = new Brightness(0, 15);

    private static final List<CommandType> COMMANDS = commandsOf(
            Commands.requestTypes(),
            Set.of(
                    SystemCommands.Ping.class,
                    SystemCommands.ReadStatus.class,
                    DisplayCommands.ReadBrightness.class,
                    NetworkCommands.Search.class));

    private final CardType type;

    Bx6Model(CardType type) {
        super(BRIGHTNESS, Frame.ANY_CARD);
        this.type = type;
    }

    @Override
    public String name() {
        return type.model();
    }

    @Override
    public String family() {
        return Bx6Driver.FAMILY;
    }

    /** A 6Q has no serial port. */
    @Override
    public Abilities abilities() {
        return abilities(
                type.fullColor()
                        ? EnumSet.of(LinkKind.TCP, LinkKind.UDP, LinkKind.DIAL_IN)
                        : EnumSet.allOf(LinkKind.class),
                EnumSet.of(Abilities.Feature.EFFECTS),
                "One zone holds 1 MB of pixels over all its pages. On a UDP link, one that moves or has several pages holds 64 KB.");
    }

    @Override
    public boolean holds(Dimming dimming) {
        return true;
    }

    @Override
    public List<CommandType> commands() {
        return COMMANDS;
    }

    @Override
    protected Composer composer(Panel panel) {
        return composer(panel, LinkKind.TCP);
    }

    @Override
    protected Composer composer(Panel panel, LinkKind link) {
        return new Bx6Composer(type, panel, link);
    }

    @Override
    protected Remote remote(Link link, int address, Panel panel, Clock clock) {
        return new Bx6Remote(new Session(link, type.deviceType(), address, clock), type, panel, clock);
    }

    @Override
    protected void encode(Record request) {
        Bx6Framing.HOST.encode(Frame.to(factoryAddress(), type.deviceType(), Frame.UNNUMBERED, (Request<?>) request));
    }
}

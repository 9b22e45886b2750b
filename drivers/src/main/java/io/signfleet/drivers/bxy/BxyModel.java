package io.signfleet.drivers.bxy;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.ram.Composer;
import io.signfleet.drivers.ram.RamModel;
import io.signfleet.drivers.ram.Remote;
import io.signfleet.drivers.support.Brightness;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxy.BxyCommands;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

final class BxyModel extends RamModel {
    static final String NAME = "BX-Y";
    static final Brightness BRIGHTNESS = new Brightness(1, 255);

    private static final List<CommandType> COMMANDS =
            commandsOf(BxyCommands.TABLE.requests().types(), Set.of(PlayerCommands.ReadPlayerStatus.class));

    BxyModel() {
        super(BRIGHTNESS, Frame.BROADCAST);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String family() {
        return NAME;
    }

    @Override
    public Abilities abilities() {
        return abilities(
                EnumSet.of(LinkKind.SERIAL, LinkKind.TCP),
                EnumSet.of(Abilities.Feature.TEXT, Abilities.Feature.EFFECTS),
                "A TCP link must lead to a serial server. One zone holds 10 pages.");
    }

    /** A player can report that it follows a sensor, but we know no command that makes it. */
    @Override
    public boolean holds(Dimming dimming) {
        return dimming instanceof Dimming.Table;
    }

    @Override
    public List<CommandType> commands() {
        return COMMANDS;
    }

    @Override
    protected Composer composer(Panel panel) {
        return new BxyComposer(panel);
    }

    @Override
    protected Remote remote(Link link, int address, Panel panel, Clock clock) {
        return new BxyRemote(new Session(link, address, clock), clock);
    }

    @Override
    protected void encode(Record request) {
        BxyFrames.FRAMING.encode(BxyFrames.to(factoryAddress(), (Request<?>) request));
    }
}

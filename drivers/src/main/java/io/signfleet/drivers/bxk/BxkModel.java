package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.support.Brightness;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;

record BxkModel(CardType type) implements Model {
    static final Brightness BRIGHTNESS = new Brightness(0, DisplayCommands.SetBrightness.MAX_LEVEL);

    private static final int MAX_ADDRESS = 0x7FFF;

    @Override
    public String name() {
        return type.model();
    }

    @Override
    public int factoryAddress() {
        return 1;
    }

    @Override
    public int checkAddress(int address) {
        if ((address < 0 || address > MAX_ADDRESS) && address != Frame.ANY_CARD) {
            throw new IllegalArgumentException("must be from 0 to %d on a %s, or %d for whichever card answers"
                    .formatted(MAX_ADDRESS, name(), Frame.ANY_CARD));
        }
        return address;
    }

    @Override
    public int nearestBrightness(int percent) {
        return BRIGHTNESS.nearest(percent);
    }

    @Override
    public void check(Program program, Panel panel) {
        Composition.of(program, type, panel);
    }

    @Override
    public Pixels preview(Program program, Panel panel, ZonedDateTime now) {
        return Composition.of(program, type, panel).preview();
    }

    @Override
    public String family() {
        return "BX-K";
    }

    @Override
    public Abilities abilities() {
        return new Abilities(
                EnumSet.of(LinkKind.TCP, LinkKind.UDP, LinkKind.SERIAL),
                type.maxAreas(),
                CardType.MAX_PROGRAMS,
                BRIGHTNESS.levels(),
                true,
                EnumSet.of(Abilities.Feature.TEXT),
                List.of());
    }

    @Override
    public List<Class<? extends Action>> actions() {
        return List.of(Action.Power.class);
    }

    @Override
    public List<CommandType> commands() {
        return List.of();
    }

    @Override
    public void check(Action action, Panel panel) {}

    @Override
    public Card attach(Link link, int address, Panel panel, Clock clock) {
        return new BxkCard(link, type, checkAddress(address), panel, clock);
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.transport.Link;

record BxkModel(CardType type) implements Model {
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
        return Brightness.toPercent(Brightness.toLevel(percent));
    }

    @Override
    public void check(Program program, Panel panel) {
        Composition.of(program, type, panel);
    }

    @Override
    public Pixels preview(Program program, Panel panel) {
        return Composition.of(program, type, panel).preview();
    }

    @Override
    public Card attach(Link link, int address, Panel panel) {
        return new BxkCard(link, type, checkAddress(address), panel);
    }
}

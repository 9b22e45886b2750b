package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Values;
import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.support.Brightness;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

record BxkModel(CardType type) implements Model {
    static final Brightness BRIGHTNESS = new Brightness(0, DisplayCommands.SetBrightness.MAX_LEVEL);

    static final int MAX_ADDRESS = 0x7FFF;

    /** The requests that only ask: the ping, the search and each that reads. */
    private static final Set<Integer> HARMLESS =
            Set.of(0xA102, 0xA10A, 0xA10B, 0xA200, 0xA204, 0xA207, 0xA209, 0xA20A, 0xA20B, 0xA211, 0xA407);

    private static final List<CommandType> COMMANDS = Commands.TABLE.requests().types().entrySet().stream()
            .map(entry -> new CommandType(
                    "%02X %02X".formatted(entry.getKey() >> 8, entry.getKey() & 0xFF),
                    entry.getValue().asSubclass(Record.class),
                    HARMLESS.contains(entry.getKey())))
            .toList();

    private static final List<String> NOTES = List.of(
            "Text needs the card's fonts E000 and O000, at size 24 E001 and O001, and at size 32 E002 and O002.",
            "Pictures, QR codes and text outside ASCII and GB2312 show in red and green only.",
            "Signfleet keeps live values and timers current, and clocks with words outside the fonts or fields other than yyyy, MM, dd, HH, mm and ss: up to 5.",
            "Programs that differ in such zones take turns only while Signfleet reaches the card.",
            "A live value's letters outside ASCII and GB2312 lose their accents, or show as question marks.",
            "The card keeps the coming week's schedule when it is cut off, as far as its 32 files allow.");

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
        Composition.of(program, type, panel, ZonedDateTime.now(ZoneOffset.UTC));
    }

    @Override
    public Pixels preview(Program program, Values values, Panel panel, ZonedDateTime now) {
        return Composition.of(program, type, panel, now).preview(values, now);
    }

    @Override
    public boolean holdsTimetable() {
        return true;
    }

    @Override
    public boolean holds(Dimming dimming) {
        return dimming instanceof Dimming.Table;
    }

    @Override
    public boolean holds(List<OnPeriod> hours) {
        return Timekeeping.timersFor(hours).isPresent();
    }

    @Override
    public String family() {
        return "BX-K";
    }

    @Override
    public Abilities abilities() {
        return new Abilities(
                type.hasEthernet()
                        ? EnumSet.allOf(LinkKind.class)
                        : EnumSet.of(LinkKind.TCP, LinkKind.SERIAL, LinkKind.DIAL_IN),
                type.maxAreas(),
                CardType.MAX_PROGRAMS,
                BRIGHTNESS.levels(),
                true,
                EnumSet.of(Abilities.Feature.TEXT, Abilities.Feature.EFFECTS, Abilities.Feature.CLOCK),
                NOTES);
    }

    @Override
    public List<Class<? extends Action>> actions() {
        List<Class<? extends Action>> actions = new ArrayList<>(List.of(
                Action.Power.class,
                Action.SetClock.class,
                Action.Clear.class,
                Action.Lock.class,
                Action.Identify.class,
                Action.Inspect.class,
                Action.UploadFont.class,
                Action.UploadPicture.class,
                Action.PanelSettings.class,
                Action.Firmware.class,
                Action.Command.class));
        if (type.speaks()) {
            actions.add(Action.Speech.class);
        }
        if (type.hasRelays()) {
            actions.add(Action.Output.class);
        }
        if (type.hasEthernet()) {
            actions.add(Action.Network.class);
        }
        return List.copyOf(actions);
    }

    @Override
    public List<CommandType> commands() {
        return COMMANDS;
    }

    @Override
    public void check(Action action, Panel panel) {
        if (action instanceof Action.Speech speech) {
            ActionRequests.speak(speech);
        } else if (action instanceof Action.Output output) {
            ActionRequests.relay(output);
        } else if (action instanceof Action.Network network) {
            ActionRequests.network(network, "");
        } else if (action instanceof Action.Identify identify) {
            ActionRequests.nameplate(identify, type, panel, Maintenance.NAMEPLATE);
        } else if (action instanceof Action.Command command) {
            ActionRequests.command(command, type);
        } else if (action instanceof Action.UploadFont font) {
            Uploads.font(font);
        } else if (action instanceof Action.UploadPicture picture) {
            Uploads.picture(picture, panel);
        } else if (action instanceof Action.Firmware firmware) {
            Uploads.firmware(firmware, type);
        } else if (action instanceof Action.PanelSettings settings) {
            Installation.panelOf(settings);
        }
    }

    @Override
    public Card attach(Link link, int address, Panel panel, Clock clock) {
        return new BxkCard(link, type, checkAddress(address), panel, clock);
    }
}

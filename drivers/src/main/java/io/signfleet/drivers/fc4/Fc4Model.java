package io.signfleet.drivers.fc4;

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
import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.DisplayCommands;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;

final class Fc4Model implements Model {
    static final String NAME = "FC4";
    static final int MAX_ZONES = 3;
    static final int MAX_PROGRAMS = 32;
    static final Brightness BRIGHTNESS = new Brightness(0, DisplayCommands.MAX_BRIGHTNESS);

    private static final Pattern QUESTION = Pattern.compile("(Read|Count|List|Find|Ping|Search).*");
    private static final List<CommandType> COMMANDS = Commands.requests().entrySet().stream()
            .map(command -> new CommandType(
                    "%04X".formatted(command.getKey()),
                    command.getValue().asSubclass(Record.class),
                    QUESTION.matcher(command.getValue().getSimpleName()).matches()))
            .toList();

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
        return new Abilities(
                EnumSet.allOf(LinkKind.class),
                MAX_ZONES,
                MAX_PROGRAMS,
                BRIGHTNESS.levels(),
                true,
                EnumSet.of(
                        Abilities.Feature.TEXT,
                        Abilities.Feature.EFFECTS,
                        Abilities.Feature.CLOCK,
                        Abilities.Feature.TIMER),
                List.of(
                        "Text that the card has no font for comes in pages, and does not run as one line.",
                        "Programs take turns on the card only if each is one zone of text or pictures in the same place. Others need Signfleet to be running.",
                        "A card that is switched off takes nothing but being switched on, and may show as offline until then."));
    }

    @Override
    public int factoryAddress() {
        return Frame.FACTORY_ADDRESS;
    }

    @Override
    public int checkAddress(int address) {
        if (!Frame.isGid(address) && address != Frame.ANY_CARD) {
            throw new IllegalArgumentException(
                    "must be the GID on an FC4: 256 times its group plus its number, each from 1 to 254 (257 on a new card), or 65535 for whichever card answers");
        }
        return address;
    }

    @Override
    public int nearestBrightness(int percent) {
        return BRIGHTNESS.nearest(percent);
    }

    @Override
    public void check(Program program, Panel panel) {
        new Composer(panel, CardFonts.USUAL, picture -> true)
                .parts(program, Values.NONE, ZonedDateTime.now(ZoneOffset.UTC));
    }

    @Override
    public Pixels preview(Program program, Values values, Panel panel, ZonedDateTime now) {
        var preview = new Pixels(panel);
        new Composer(panel, CardFonts.USUAL, picture -> true)
                .parts(program, values, now)
                .forEach(part -> part.preview().accept(preview));
        return preview;
    }

    @Override
    public boolean holdsTimetable() {
        return false;
    }

    @Override
    public boolean holds(Dimming dimming) {
        return false;
    }

    @Override
    public boolean holds(List<OnPeriod> hours) {
        return Power.holds(hours);
    }

    @Override
    public List<Class<? extends Action>> actions() {
        return List.of(
                Action.Power.class,
                Action.SetClock.class,
                Action.Clear.class,
                Action.Speech.class,
                Action.Output.class,
                Action.UploadFont.class,
                Action.UploadPicture.class,
                Action.Inspect.class,
                Action.Network.class,
                Action.PanelSettings.class,
                Action.Firmware.class,
                Action.Identify.class,
                Action.Command.class,
                Fc4Action.SetEvent.class,
                Fc4Action.SwitchEvent.class,
                Fc4Action.ClearEvent.class,
                Fc4Action.UploadBatch.class,
                Fc4Action.StoreBatch.class,
                Fc4Action.RunBatch.class,
                Fc4Action.DeleteBatch.class);
    }

    @Override
    public List<CommandType> commands() {
        return COMMANDS;
    }

    @Override
    public void check(Action action, Panel panel) {
        Maintenance.prepare(action, panel);
    }

    @Override
    public Card attach(Link link, int address, Panel panel, Clock clock) {
        return new Fc4Card(link, checkAddress(address), panel, clock);
    }
}

package io.signfleet.drivers.ram;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Values;
import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.drivers.support.Brightness;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model whose cards hold our content in dynamic areas only. */
public abstract class RamModel implements Model {
    private static final int MAX_ADDRESS = 0x7FFF;
    private static final int MAX_PROGRAMS = 32;

    private final Brightness brightness;
    private final int anyCard;

    /** @param anyCard the address at which every card of the family answers */
    protected RamModel(Brightness brightness, int anyCard) {
        this.brightness = brightness;
        this.anyCard = anyCard;
    }

    protected abstract Composer composer(Panel panel);

    /** For a card on this kind of link. It shows the same as {@link #composer(Panel)}, perhaps in more areas. */
    protected Composer composer(Panel panel, LinkKind link) {
        return composer(panel);
    }

    protected abstract Remote remote(Link link, int address, Panel panel, Clock clock);

    /** Throws a {@link WireException} if this request of the family's cannot be sent. */
    protected abstract void encode(Record request);

    /** Requests by their codes, of which only the {@code queries} are harmless. */
    protected static List<CommandType> commandsOf(Map<Integer, Class<?>> types, Set<Class<?>> queries) {
        return types.entrySet().stream()
                .map(type -> new CommandType(
                        "%02X %02X".formatted(type.getKey() >> 8, type.getKey() & 0xFF),
                        type.getValue().asSubclass(Record.class),
                        queries.contains(type.getValue())))
                .toList();
    }

    protected final Abilities abilities(Set<LinkKind> links, Set<Abilities.Feature> builtIn, String note) {
        return new Abilities(
                links,
                Program.MAX_ZONES,
                MAX_PROGRAMS,
                brightness.levels(),
                false,
                builtIn,
                List.of(
                        "A power cut empties it unseen, so Signfleet sends its content again every minute, or every five or more on a serial line.",
                        "Programs take turns, and clocks, timers and live values show, only while Signfleet reaches it.",
                        "Programs stored by other software are hidden, not erased, and show when Signfleet has nothing for it.",
                        note));
    }

    @Override
    public final int factoryAddress() {
        return 1;
    }

    @Override
    public final int checkAddress(int address) {
        if ((address < 0 || address > MAX_ADDRESS) && address != anyCard) {
            throw new IllegalArgumentException("must be from 0 to %d on a %s, or %d for whichever card answers"
                    .formatted(MAX_ADDRESS, name(), anyCard));
        }
        return address;
    }

    @Override
    public final int nearestBrightness(int percent) {
        return brightness.nearest(percent);
    }

    @Override
    public final void check(Program program, Panel panel) {
        composer(panel).tiles(program, ZonedDateTime.now(ZoneOffset.UTC));
    }

    @Override
    public final void check(Action action, Panel panel) {
        try {
            if (action instanceof Action.Identify identify) {
                check(RamCard.naming(identify), panel);
            } else if (action instanceof Action.Command command) {
                encode(command.request());
            } else if (action instanceof Action.Speech speech
                    && !UTF_8.newEncoder().canEncode(speech.text())) {
                throw new ContentException("text", "has half of a surrogate pair, which is no character");
            }
        } catch (WireException e) {
            String problem = String.valueOf(e.getMessage())
                    .substring(e.field().isEmpty() ? 0 : e.field().length() + ": ".length());
            throw new ContentException(e.field().isEmpty() ? "fields" : "fields." + e.field(), problem);
        } catch (ContentException e) {
            throw action instanceof Action.Identify
                    ? new ContentException("name", "cannot be shown: " + e.getMessage())
                    : e;
        }
    }

    @Override
    public final Pixels preview(Program program, Values values, Panel panel, ZonedDateTime now) {
        return composer(panel).preview(program, values, now);
    }

    @Override
    public final boolean holdsTimetable() {
        return false;
    }

    /** Neither protocol has a command that sets power timers. */
    @Override
    public final boolean holds(List<OnPeriod> hours) {
        return false;
    }

    @Override
    public final List<Class<? extends Action>> actions() {
        return List.of(
                Action.Power.class,
                Action.SetClock.class,
                Action.Clear.class,
                Action.Lock.class,
                Action.Speech.class,
                Action.Inspect.class,
                Action.Identify.class,
                Action.Command.class);
    }

    @Override
    public final Card attach(Link link, int address, Panel panel, Clock clock) {
        return new RamCard(
                link,
                remote(link, checkAddress(address), panel, clock),
                composer(panel, link.address().kind()),
                clock);
    }
}

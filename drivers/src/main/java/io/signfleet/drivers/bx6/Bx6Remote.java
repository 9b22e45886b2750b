package io.signfleet.drivers.bx6;

import static io.signfleet.protocol.bx6.Area.MAX_PIXEL_BYTES;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.ram.Failures;
import io.signfleet.drivers.ram.Look;
import io.signfleet.drivers.ram.Remote;
import io.signfleet.drivers.ram.Saying;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.PixelFormat;
import io.signfleet.protocol.bx6.Profile;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.bx6.Speech;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.protocol.bx6.VoiceCommands;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One BX-6 card. Its settings are read back from its status. */
final class Bx6Remote implements Remote {
    /** The manual names no limit. */
    private static final Duration REFRESH_GAP = Duration.ofMillis(200);

    private final Session session;
    private final Dimmer dimmer;
    private final CardType type;
    private final Panel panel;
    private final Clock clock;
    private volatile PixelFormat format;

    Bx6Remote(Session session, CardType type, Panel panel, Clock clock) {
        this.session = session;
        this.type = type;
        this.panel = panel;
        this.clock = clock;
        dimmer = new Dimmer(session);
        format = Bx6Composer.usualFormat(type, panel);
    }

    @Override
    public Uni<Reading> read(Priority priority) {
        return status(priority)
                .chain(status -> dimmer.percent(status, Asking.onceAnswered(priority))
                        .map(percent -> new Reading(
                                Sightings.identity(status.barcode()),
                                Optional.of(status.on()),
                                OptionalInt.of(percent),
                                Clocks.drift(status.clock(), ChronoUnit.MINUTES, clock),
                                true)));
    }

    @Override
    public Uni<Optional<String>> prepare(Priority priority) {
        return ping(priority)
                .map(answer -> answer.flatMap(card -> {
                    requireMatch(card.profile());
                    format = card.pixelFormat()
                            .orElseThrow(
                                    () -> permanent(
                                            "is set up for colors that Signfleet cannot send it. Set it to one or two colors."));
                    return card.barcode().flatMap(Sightings::identity);
                }));
    }

    @Override
    public Parcel pack(List<Area> areas) {
        var update = new DisplayCommands.UpdateDynamicAreas(areas.stream()
                .map(area -> Bx6Composer.area(area.id(), (Look.Drawn) area.look(), format, area.lifetime()))
                .toList());
        return new Parcel(session.sizeOf(update), priority -> session.call(update, priority));
    }

    /** No frame of several areas is larger than that of one may be. */
    @Override
    public int frameBytes() {
        return session.carried(MAX_PIXEL_BYTES);
    }

    @Override
    public boolean canExpire(Look look) {
        return true;
    }

    @Override
    public Duration refreshGap() {
        return REFRESH_GAP;
    }

    @Override
    public long flashWrites() {
        return session.flashWrites();
    }

    @Override
    public Uni<?> delete(List<Integer> ids, Priority priority) {
        return session.call(DisplayCommands.DeleteDynamicAreas.of(ids), priority);
    }

    @Override
    public Uni<?> deleteAll(Priority priority) {
        return session.call(DisplayCommands.DeleteDynamicAreas.all(), priority);
    }

    @Override
    public Uni<?> setBrightness(int percent, Priority priority) {
        return dimmer.fix(percent, priority);
    }

    @Override
    public Uni<?> setDimming(Dimming dimming, Priority priority) {
        return dimmer.follow(dimming, priority);
    }

    @Override
    public Uni<?> setClock(Priority priority) {
        return session.call(new SystemCommands.SetClock(LocalDateTime.now(clock)), priority)
                .chain(() -> status(priority))
                .invoke(status -> Failures.requireTaken(isClockRight(status), "time"));
    }

    @Override
    public Uni<Optional<Boolean>> isOn(Priority priority) {
        return status(priority).map(status -> Optional.of(status.on()));
    }

    @Override
    public Uni<?> setPower(boolean on, Priority priority) {
        return session.call(new DisplayCommands.SetPower(on), priority)
                .chain(() -> status(priority))
                .invoke(status -> Failures.requireTaken(status.on() == on, "power setting"));
    }

    @Override
    public Uni<?> speak(Action.Speech speech, Priority priority) {
        Saying saying = Saying.of(speech);
        Speech.Encoding encoding = saying.isGbk() ? Speech.Encoding.GBK : Speech.Encoding.UNICODE;
        var voice = new Speech.Voice(
                0, saying.volume(), Saying.USUAL, encoding, 0, Duration.ZERO, Speech.Voice.DEFAULT.reading());
        return session.call(
                new VoiceCommands.InsertVoice(false, VoiceCommands.Place.LAST, new Speech(voice, saying.text())),
                priority,
                false);
    }

    @Override
    public Uni<Record> inspect(Priority priority) {
        return ping(priority)
                .chain(card -> status(priority)
                        .chain(status -> session.call(new DisplayCommands.ReadBrightness(), priority)
                                .chain(brightness -> networkSettings()
                                        .<Record>map(found -> new Inspection(
                                                card,
                                                status,
                                                brightness,
                                                found.map(NetworkCommands.Found::mac),
                                                found.map(NetworkCommands.Found::network),
                                                found.map(NetworkCommands.Found::dialIn)
                                                        .filter(NetworkCommands.DialIn::enabled)
                                                        .map(server ->
                                                                server.serverIp() + ":" + server.serverPort()))))));
    }

    @Override
    public Uni<Record> command(Action.Command command, Priority priority) {
        return session.call((Request<?>) command.request(), priority, command.repeatable())
                .map(reply -> reply instanceof NetworkCommands.Found found ? withoutPassword(found) : (Record) reply);
    }

    /** A card may answer a search only over UDP, so it gets one try. */
    private Uni<Optional<NetworkCommands.Found>> networkSettings() {
        return session.call(new NetworkCommands.Search(), Priority.POLL)
                .map(Optional::of)
                .onFailure(CardException.class)
                .recoverWithItem(Optional.empty());
    }

    private Uni<Optional<SystemCommands.Identity>> ping(Priority priority) {
        return session.call(new SystemCommands.Ping(), priority)
                .map(reply -> reply instanceof SystemCommands.Identity card ? Optional.of(card) : Optional.empty());
    }

    private Uni<SystemCommands.Status> status(Priority priority) {
        return session.call(new SystemCommands.ReadStatus(), priority);
    }

    private boolean isClockRight(SystemCommands.Status status) {
        return Clocks.drift(status.clock(), ChronoUnit.MINUTES, clock).tolerable();
    }

    /** A card accepts an area that is off its panel, and shows nothing. */
    private void requireMatch(Profile card) {
        if (card.deviceType() != type.deviceType()) {
            String actual =
                    CardType.of(card.deviceType()).map(CardType::model).orElse("model that Signfleet does not know");
            throw permanent("is a %s, not a %s. Correct the screen's model.".formatted(actual, type.model()));
        }
        if (card.width() < panel.width() || card.height() < panel.height()) {
            throw permanent("is set up for %d by %d pixels, not %d by %d. Correct the screen's size, or the card's."
                    .formatted(card.width(), card.height(), panel.width(), panel.height()));
        }
    }

    private static Record withoutPassword(NetworkCommands.Found found) {
        NetworkCommands.DialIn server = found.dialIn();
        var masked = new NetworkCommands.DialIn(
                server.enabled(), server.serverIp(), server.serverPort(), "", server.heartbeat());
        return new NetworkCommands.Found(
                found.mac(),
                found.network(),
                found.ipMode(),
                found.ipStatus(),
                masked,
                found.customId(),
                found.barcode(),
                found.profile());
    }

    private static CardException permanent(String predicate) {
        return new CardException(CardException.Kind.PERMANENT, predicate);
    }
}

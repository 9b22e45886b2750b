package io.signfleet.drivers.bxy;

import io.signfleet.drivers.Action;
import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.Reading;
import io.signfleet.drivers.ram.Failures;
import io.signfleet.drivers.ram.Look;
import io.signfleet.drivers.ram.Remote;
import io.signfleet.drivers.ram.Saying;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SpeechPart;
import io.signfleet.protocol.bxk.SpeechText;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.bxk.Utterance;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.DynamicArea;
import io.signfleet.protocol.bxy.JsonCommand;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One player. Its status confirms its brightness and clock, and tells neither its power nor who it is. */
record BxyRemote(Session session, Clock clock) implements Remote {
    @Override
    public Uni<Reading> read(Priority priority) {
        return session.status(priority)
                .map(status -> new Reading(
                        Optional.empty(),
                        Optional.empty(),
                        OptionalInt.of(BxyModel.BRIGHTNESS.toPercent(status.brightness())),
                        Clocks.drift(status.clock(), ChronoUnit.SECONDS, clock),
                        true));
    }

    @Override
    public Uni<Optional<String>> prepare(Priority priority) {
        return Uni.createFrom().item(Optional.empty());
    }

    @Override
    public Parcel pack(List<Area> areas) {
        List<DynamicArea> dynamics = areas.stream()
                .map(area -> BxyComposer.area(
                        area.id(), area.look(), area.lifetime().filter(time -> canExpire(area.look()))))
                .toList();
        var update = new PlayerCommands.SendJson(new JsonCommand.UpdateDynamic(Optional.empty(), true, dynamics));
        return new Parcel(session.sizeOf(update), priority -> session.call(update, priority));
    }

    @Override
    public int frameBytes() {
        return BxyFrames.MAX_FRAME_BYTES;
    }

    /** Pages that move or turn would be played only once. */
    @Override
    public boolean canExpire(Look look) {
        return look.isStill();
    }

    @Override
    public Duration refreshGap() {
        return BxyFrames.REFRESH_GAP;
    }

    @Override
    public long flashWrites() {
        return session.flashWrites();
    }

    @Override
    public Uni<?> delete(List<Integer> ids, Priority priority) {
        return send(new JsonCommand.ClearDynamic(ids), priority);
    }

    @Override
    public Uni<?> deleteAll(Priority priority) {
        return send(JsonCommand.ClearDynamic.all(), priority);
    }

    @Override
    public Uni<?> setBrightness(int percent, Priority priority) {
        int level = BxyModel.BRIGHTNESS.toLevel(percent);
        return dim(new JsonCommand.SystemBrightness(level, true), PlayerCommands.BrightnessMode.FIXED, priority)
                .invoke(status -> Failures.requireTaken(status.brightness() == level, "brightness"));
    }

    @Override
    public Uni<?> setDimming(Dimming dimming, Priority priority) {
        if (!(dimming instanceof Dimming.Table table)) {
            throw Failures.cannotHold("a curve for a light sensor");
        }
        List<Integer> levels =
                table.halfHours().stream().map(BxyModel.BRIGHTNESS::toLevel).toList();
        return dim(new JsonCommand.CustomBrightness(levels), PlayerCommands.BrightnessMode.TIMED, priority);
    }

    @Override
    public Uni<?> setClock(Priority priority) {
        return session.call(new SystemCommands.SetClock(LocalDateTime.now(clock)), priority)
                .chain(() -> session.status(priority))
                .invoke(status -> Failures.requireTaken(isClockRight(status), "time"));
    }

    @Override
    public Uni<Optional<Boolean>> isOn(Priority priority) {
        return Uni.createFrom().item(Optional.empty());
    }

    @Override
    public Uni<?> setPower(boolean on, Priority priority) {
        return session.call(new DisplayCommands.SetPower(on), priority);
    }

    @Override
    public Uni<?> speak(Action.Speech speech, Priority priority) {
        Saying saying = Saying.of(speech);
        SpeechText.Encoding encoding = saying.isGbk() ? SpeechText.Encoding.GBK : SpeechText.Encoding.UNICODE;
        var once = new Utterance(encoding, 0, Duration.ofSeconds(1), List.of(new SpeechPart.Words(saying.text())));
        return session.call(new OutputCommands.Speak(false, 0, saying.volume(), Saying.USUAL, once), priority, false);
    }

    @Override
    public Uni<Record> inspect(Priority priority) {
        return session.status(priority).map(Record.class::cast);
    }

    @Override
    public Uni<Record> command(Action.Command command, Priority priority) {
        return session.call((Request<?>) command.request(), priority, command.repeatable())
                .map(Record.class::cast);
    }

    private Uni<PlayerCommands.PlayerStatus> dim(
            JsonCommand command, PlayerCommands.BrightnessMode mode, Priority priority) {
        return send(command, priority)
                .chain(() -> session.status(priority))
                .invoke(status -> Failures.requireTaken(status.brightnessMode() == mode, "brightness mode"));
    }

    private Uni<?> send(JsonCommand command, Priority priority) {
        return session.call(new PlayerCommands.SendJson(command), priority);
    }

    private boolean isClockRight(PlayerCommands.PlayerStatus status) {
        return Clocks.drift(status.clock(), ChronoUnit.SECONDS, clock).tolerable();
    }
}

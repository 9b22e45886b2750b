package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.support.InUse;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.DisplayCommands.Deletion;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Carries out the actions that tell nothing but that they are done. */
record Maintenance(Session session, CardType type, Panel panel, Rota live, IntConsumer progress) {
    /** The dynamic area that other software is least likely to use. */
    static final int NAMEPLATE = CardType.DYNAMIC_AREAS - 1;

    private static final InUse<Action.UploadFont, Transfer.Load> FONTS = new InUse<>();

    Uni<?> perform(Action action) {
        var installation = new Installation(session, type, progress);
        if (action instanceof Action.Power power) {
            return Timekeeping.force(session, power.on());
        } else if (action instanceof Action.Speech speech) {
            return session.call(ActionRequests.speak(speech), speech.repeatable());
        } else if (action instanceof Action.Output output) {
            return session.call(ActionRequests.relay(output));
        } else if (action instanceof Action.Identify identify) {
            return identify(identify);
        } else if (action instanceof Action.Network network) {
            return session.call(new NetworkCommands.Search())
                    .chain(now -> session.call(ActionRequests.network(network, now.netId())));
        } else if (action instanceof Action.PanelSettings settings) {
            return installation.setPanel(Installation.panelOf(settings));
        } else if (action instanceof Action.UploadFont font) {
            return offLoop(() -> FONTS.get(font, () -> Transfer.Load.of(Uploads.font(font))))
                    .chain(installation::store);
        } else if (action instanceof Action.UploadPicture picture) {
            return offLoop(() -> Transfer.Load.of(Uploads.picture(picture, panel)))
                    .chain(installation::store);
        } else if (action instanceof Action.Firmware firmware) {
            return offLoop(() -> Uploads.firmware(firmware, type).version())
                    .chain(version ->
                            installation.upgrade(version, firmware.file().bytes()));
        }
        throw new IllegalArgumentException(action + " is not maintenance of a " + type.model());
    }

    /** @param libraries ours, which go with the programs */
    Uni<Void> clear(List<FileName> libraries) {
        return session.delete(FileCommands.DeleteFiles.allPrograms())
                .chain(() -> session.deleteEach(libraries))
                .chain(() -> session.change(
                        UpdateDynamicAreas.deleteAll(),
                        status -> status.programCount() == 0
                                && status.dynamicAreas().isEmpty(),
                        "being cleared"));
    }

    /** Locks or unlocks the program that plays on a card which takes its own turns, and gives its name. */
    Uni<FileName> lock(boolean locked) {
        return session.status().chain(status -> lock(status.playing().filter(FileName::isProgram), locked));
    }

    private Uni<FileName> lock(Optional<FileName> playing, boolean locked) {
        if (playing.isEmpty()) {
            throw Refusals.permanent(
                    "is playing no program, so none can be locked or unlocked. Switch it on, and send it one.");
        }
        return session.change(
                        new DisplayCommands.LockProgram(false, locked, playing.get()),
                        status -> !locked || status.playing().equals(playing),
                        "the lock")
                .replaceWith(playing.get());
    }

    /** The name expires by itself if we are cut off before we remove it. */
    private Uni<Void> identify(Action.Identify identify) {
        Area name = ActionRequests.nameplate(identify, type, panel, NAMEPLATE);
        List<Integer> ours =
                live.areas().ids().stream().filter(id -> id != NAMEPLATE).toList();
        var removal = new UpdateDynamicAreas(0, new Deletion(false, List.of(NAMEPLATE)), List.of());
        live.displace();
        return session.cover(new UpdateDynamicAreas(1, new Deletion(false, ours), List.of(name)))
                .chain(() -> session.link().pause(Duration.ofSeconds(identify.seconds())))
                .chain(() -> session.change(
                        removal, status -> !status.dynamicAreas().contains(NAMEPLATE), "the end of its name"))
                .chain(() -> live.send(session));
    }

    private static <T> Uni<T> offLoop(Supplier<T> work) {
        return Uni.createFrom().item(work).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }
}

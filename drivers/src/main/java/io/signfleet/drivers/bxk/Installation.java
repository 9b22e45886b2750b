package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.IntConsumer;

/** The maintenance that writes a file: fonts, pictures, panel settings and firmware. */
record Installation(Session session, CardType type, IntConsumer progress) {
    private static final FileName CONFIGURATION = new FileName("C000");
    private static final int RESTART_TRIES = 10;

    /** A file that the card holds already is written all the same: 16 bits of CRC cannot prove that it is this one. */
    Uni<Void> store(Transfer.Load file) {
        return new Transfer(session, type, new ReadBack(session), file)
                .reportingTo(progress)
                .run()
                .onFailure()
                .transform(Refusals::aboutUpload)
                .invoke(() -> progress.accept(100));
    }

    /** @throws ContentException naming the side that no panel has */
    static Panel panelOf(Action.PanelSettings settings) {
        return new Panel(settings.width(), settings.height(), settings.colors());
    }

    /** The parameters leave out some of the wiring, so the card's own file is read and changed. */
    Uni<Void> setPanel(Panel panel) {
        var colors =
                io.signfleet.protocol.bxk.Panel.Colors.valueOf(panel.colors().name());
        return session.enquire(new FileCommands.ReadBlock(CONFIGURATION, 0))
                .map(Installation::configurationIn)
                .map(old -> new ConfigurationFile(
                        old.cardName(),
                        old.address(),
                        old.baud(),
                        panel.width(),
                        panel.height(),
                        colors,
                        old.mirrored(),
                        old.enableActiveHigh(),
                        old.dataActiveHigh(),
                        old.rowOrder(),
                        old.clockDivider(),
                        old.enableWidth(),
                        old.enableLead(),
                        old.manualFaultHandling(),
                        old.timeoutSeconds(),
                        old.debug(),
                        old.logging(),
                        old.promptLanguage(),
                        old.greenFirst()))
                .chain(changed -> store(Transfer.Load.of(changed.toFile(CONFIGURATION))))
                .chain(() -> session.call(new SetupCommands.ReadParameters()))
                .invoke(now -> {
                    if (now.width() != panel.width() || now.height() != panel.height() || now.colors() != colors) {
                        throw Refusals.unconfirmed("the panel settings");
                    }
                })
                .replaceWithVoid();
    }

    /** The file goes beside the firmware that runs, so a transfer that breaks off does no harm. */
    Uni<Void> upgrade(String version, Bytes bytes) {
        return session.enquire(new SystemCommands.ReadFirmware())
                .map(running -> running.orElseThrow(() ->
                        Refusals.permanent("does not know the firmware commands. Upgrade it with the maker's tool.")))
                .map(running -> new FileName(running.name().equals("F001") ? "F000" : "F001"))
                .call(name -> Transfer.unchecked(session, type, name, bytes)
                        .reportingTo(progress)
                        .run()
                        .onFailure()
                        .transform(Refusals::aboutUpload))
                // The card may restart before it answers. Its version tells whether it obeyed.
                .call(name -> session.call(new SystemCommands.ActivateFirmware(name), false)
                        .onFailure(Asking::isSilence)
                        .recoverWithNull())
                .chain(name -> awaitFirmware(name, version, 1))
                .invoke(() -> progress.accept(100));
    }

    private Uni<Void> awaitFirmware(FileName name, String version, int tryNumber) {
        return session.call(new SystemCommands.ReadFirmware())
                .invoke(running -> {
                    if (!number(running.version()).equals(number(version))) {
                        throw Refusals.unconfirmed("the firmware " + name);
                    }
                })
                .replaceWithVoid()
                .onFailure(failure -> failure instanceof CardException e
                        && e.kind() != CardException.Kind.PERMANENT
                        && tryNumber < RESTART_TRIES)
                .recoverWithUni(() ->
                        session.link().backOff(tryNumber).chain(() -> awaitFirmware(name, version, tryNumber + 1)));
    }

    /** A card may put a V before the version in its file. */
    private static String number(String version) {
        return version.strip().replaceFirst("^[Vv]", "");
    }

    private static ConfigurationFile configurationIn(Optional<FileCommands.Block> block) {
        try {
            return ConfigurationFile.from(
                    CardFile.decode(block.map(FileCommands.Block::data).orElse(Bytes.EMPTY)));
        } catch (WireException e) {
            throw Refusals.permanent(
                    "does not give its panel settings back, so the others could not be kept. Set the panel with the maker's tool.");
        }
    }
}

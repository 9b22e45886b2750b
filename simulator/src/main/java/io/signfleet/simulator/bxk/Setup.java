package io.signfleet.simulator.bxk;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Panel.Baud;
import io.signfleet.protocol.bxk.Panel.Scan;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import java.util.Optional;

/** What an installer gives a card: its address and panel, its label and its firmware. */
final class Setup {
    static final FileName FILE = new FileName("C000");

    private final Hardware factory;
    private ConfigurationFile configuration;
    private String label = "";
    private SystemCommands.Firmware firmware = new SystemCommands.Firmware("F000", "V200619", Optional.empty());

    Setup(Hardware factory) {
        this.factory = factory;
        Panel panel = factory.panel();
        configuration = new ConfigurationFile(
                "LEDCON01",
                factory.address(),
                Baud.BAUD_57600,
                panel.width(),
                panel.height(),
                io.signfleet.protocol.bxk.Panel.Colors.valueOf(panel.colors().name()),
                /* mirrored= */ false,
                /* enableActiveHigh= */ true,
                /* dataActiveHigh= */ false,
                /* rowOrder= */ 0,
                /* clockDivider= */ 1,
                /* enableWidth= */ 3,
                /* enableLead= */ 0,
                /* manualFaultHandling= */ false,
                /* timeoutSeconds= */ 2,
                /* debug= */ false,
                ConfigurationFile.Logging.NONE,
                ConfigurationFile.PromptLanguage.CHINESE,
                /* greenFirst= */ false);
    }

    /** The card as it is set up now. */
    Hardware hardware() {
        return new Hardware(factory.type(), panelOf(configuration), configuration.address(), factory.barcode());
    }

    ConfigurationFile configuration() {
        return configuration;
    }

    CardError configure(ConfigurationFile wanted) {
        try {
            panelOf(wanted);
        } catch (ContentException noSuchPanel) {
            return CardError.FILE_TYPE;
        }
        configuration = wanted;
        return CardError.NONE;
    }

    void address(int address) {
        ConfigurationFile old = configuration;
        configuration = new ConfigurationFile(
                old.cardName(),
                address,
                old.baud(),
                old.width(),
                old.height(),
                old.colors(),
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
                old.greenFirst());
    }

    SetupCommands.Parameters parameters() {
        ConfigurationFile now = configuration;
        return new SetupCommands.Parameters(
                now.address(),
                factory.type().deviceType(),
                now.baud(),
                now.width(),
                now.height(),
                now.colors(),
                now.dataActiveHigh(),
                now.enableActiveHigh(),
                now.clockDivider(),
                now.rowOrder(),
                now.mirrored(),
                now.enableLead(),
                Scan.SIXTEENTH,
                0,
                now.greenFirst());
    }

    String label() {
        return label;
    }

    CardError label(SetupCommands.WriteCustomer write) {
        if (!label.isEmpty() && !write.overwrite()) {
            return CardError.FILE_EXISTS;
        }
        label = write.label();
        return CardError.NONE;
    }

    SystemCommands.Firmware firmware() {
        return firmware;
    }

    void run(StoredFile.OfFirmware file) {
        firmware = new SystemCommands.Firmware(
                file.name().text(), file.firmware().version(), file.firmware().built());
    }

    private static Panel panelOf(ConfigurationFile file) {
        return new Panel(
                file.width(), file.height(), Colors.valueOf(file.colors().name()));
    }
}

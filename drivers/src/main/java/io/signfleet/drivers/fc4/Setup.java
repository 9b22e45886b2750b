package io.signfleet.drivers.fc4;

import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.protocol.fc4.LinkCommands.DialIn;
import io.signfleet.protocol.fc4.LinkCommands.Ip;
import io.signfleet.protocol.fc4.LinkCommands.ReadIp;
import io.signfleet.protocol.fc4.LinkCommands.SetDialIn;
import io.signfleet.protocol.fc4.LinkCommands.SetIp;
import io.signfleet.protocol.fc4.LinkCommands.SetPort;
import io.signfleet.protocol.fc4.PanelCommands;
import io.signfleet.protocol.fc4.PanelCommands.ReadDefaultScan;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.Scan;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.PanelCommands.SetDefaultScan;
import io.signfleet.protocol.fc4.PanelCommands.SetScan;
import io.signfleet.protocol.fc4.PanelCommands.SetSize;
import java.time.Duration;
import java.util.List;

/** Network and panel settings. */
final class Setup {
    /** Between heartbeats. The manual suggests 60 to 120 seconds. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(60);

    private Setup() {}

    /** The address goes last, as the card is out of reach from then on. Its name servers stay. */
    static Maintenance.Task network(Action.Network action) {
        SetDialIn dialIn = Maintenance.checked(
                "dialIn.address",
                new SetDialIn(action.dialIn()
                        .map(server -> new DialIn(true, KEEP_ALIVE, server.port(), server.address()))
                        .orElse(new DialIn(false, KEEP_ALIVE, 0, ""))));
        return Maintenance.task(job -> job.session()
                .call(new ReadIp())
                .chain(old -> job.session()
                        .callEach(List.of(
                                dialIn,
                                new SetPort(action.port()),
                                new SetIp(new Ip(
                                        false,
                                        action.address(),
                                        action.mask(),
                                        action.gateway(),
                                        old.primaryDns(),
                                        old.secondaryDns()))))));
    }

    static Maintenance.Task panel(Action.PanelSettings action) {
        var panel = new Panel(action.width(), action.height(), action.colors());
        var size = new ScreenSize(panel.width(), panel.height());
        return Maintenance.task(job -> {
            Session session = job.session();
            return session.call(new ReadDefaultScan())
                    .map(old -> recolored(old, panel))
                    .call(scan -> session.callEach(List.of(
                            new SetSize(size.width(), size.height()), new SetDefaultScan(scan), new SetScan(scan))))
                    .call(scan -> session.call(new ReadDefaultScan())
                            .invoke(read -> Refusals.confirm(read.equals(scan), "the panel's colours")))
                    .chain(() -> session.call(new ReadSize()))
                    .invoke(read -> Refusals.confirm(read.equals(size), "the panel's size"));
        });
    }

    private static Scan recolored(Scan old, Panel panel) {
        return new Scan(
                old.mirrored(),
                PanelCommands.Colors.valueOf(panel.colors().name()),
                old.duty(),
                old.rowsPerBlock(),
                old.columnsPerBlock(),
                old.rowDecoder(),
                old.polarity(),
                old.clockPhase(),
                old.latchPhase(),
                old.track(),
                old.path());
    }
}

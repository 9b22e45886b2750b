package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FontCommands;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a card tells of itself. What its firmware will not tell is absent. It is public to be written as JSON.
 *
 * @param files those that we know by name, as a card cannot list its own
 */
public record Inspection(
        SystemCommands.Status status,
        Optional<SystemCommands.Firmware> firmware,
        Optional<SetupCommands.Parameters> panel,
        Optional<NetworkCommands.Heartbeat> network,
        Optional<SetupCommands.Customer> customer,
        Optional<FontCommands.Fonts> fonts,
        List<FileCommands.FileInfo> files) {

    static Uni<Inspection> of(Session session, CardType type, Inventory inventory) {
        Uni<Optional<NetworkCommands.Heartbeat>> network = type.hasEthernet()
                ? session.enquire(new NetworkCommands.Search())
                : Uni.createFrom().item(Optional.empty());
        return session.status()
                .chain(status -> Uni.combine()
                        .all()
                        .unis(
                                session.enquire(new SystemCommands.ReadFirmware()),
                                session.enquire(new SetupCommands.ReadParameters()),
                                network,
                                session.enquire(new SetupCommands.ReadCustomer()),
                                session.enquire(new FontCommands.ReadFonts()),
                                files(session, status, inventory))
                        .usingConcurrencyOf(1)
                        .with((firmware, panel, port, customer, fonts, files) ->
                                new Inspection(status, firmware, panel, port, customer, fonts, files)));
    }

    private static Uni<List<FileCommands.FileInfo>> files(
            Session session, SystemCommands.Status status, Inventory inventory) {
        return session.enquire(new FontCommands.ReadFontDetails())
                .map(details -> Stream.of(
                                details.stream()
                                        .flatMap(all -> all.fonts().stream())
                                        .map(FontCommands.FontDetail::name),
                                inventory.items().stream().map(Inventory.Item::name),
                                status.playing().stream())
                        .flatMap(names -> names)
                        .distinct()
                        .toList())
                .onItem()
                .transformToMulti(names -> Multi.createFrom().iterable(names))
                .onItem()
                .transformToUniAndConcatenate(name -> session.askIfKnown(new FileCommands.ReadFileInfo(name)))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(FileCommands.FileInfo.class::isInstance)
                .map(FileCommands.FileInfo.class::cast)
                .collect()
                .asList();
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.wire.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What all files of one program have in common. They differ only in when they play.
 *
 * @param content tells it from others, as {@link Item#content} does
 */
record Matter(List<Area> areas, Optional<Shelf.Stock> library, Bytes content) {
    /** For each of the agenda's programs that can have a file. */
    static Map<Composition, Matter> of(Agenda agenda, List<Item> held) {
        List<Composition> stored = agenda.acts().stream()
                .flatMap(act -> act.composition().stream())
                .filter(program -> !program.blocks().isEmpty())
                .toList();
        List<Optional<Bytes>> libraries = stored.stream().map(Matter::libraryOf).toList();
        Map<Bytes, FileName> names =
                Naming.libraries(libraries.stream().flatMap(Optional::stream).toList(), held);
        Map<Composition, Matter> matters = new HashMap<>();
        for (int i = 0; i < stored.size(); i++) {
            Optional<CardFile> library = libraries
                    .get(i)
                    .flatMap(body -> Optional.ofNullable(names.get(body))
                            .map(name -> new CardFile(CardFile.PICTURES, name, body)));
            if (library.isPresent() == libraries.get(i).isPresent()) {
                List<Area> areas =
                        stored.get(i).areas(library.map(CardFile::name).orElse(Libraries.WORDS));
                Bytes content = Inventory.digestOf(ProgramFile.LAYOUT.encode(ProgramFile.always(areas)));
                matters.put(
                        stored.get(i),
                        new Matter(
                                areas,
                                library.map(file -> new Shelf.Stock(Item.of(file), Optional.of(file))),
                                content));
            }
        }
        return matters;
    }

    Bytes body(Plays plays) {
        return ProgramFile.LAYOUT.encode(plays.fileOf(areas));
    }

    /** Those of these files that have this matter. */
    Stream<Item> among(List<Item> files) {
        return files.stream().filter(file -> file.content().equals(content));
    }

    private static Optional<Bytes> libraryOf(Composition program) {
        return Optional.of(program.pictures())
                .filter(pictures -> !pictures.isEmpty())
                .map(pictures -> PictureLibrary.LAYOUT.encode(new PictureLibrary(pictures)));
    }
}

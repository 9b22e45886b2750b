package io.signfleet.drivers.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The programs and picture libraries that we have put on a card. A card cannot list its files, so this is how we know them.
 *
 * @param identity the card's barcode, or empty
 * @param programCount what its status said once it held these files, or {@link #UNSETTLED} since a change began
 * @param readsBack whether the card tells its files' CRCs
 * @param items the files that it is known to hold
 * @param libraries those of ours that it may hold, in whole or in part, and that are ours to delete
 * @param ticks whether dynamic areas are part of what it shows
 * @param locking whose lock it may have
 */
record Inventory(
        String identity,
        int programCount,
        boolean readsBack,
        List<Item> items,
        List<FileName> libraries,
        boolean ticks,
        Locking locking) {
    static final int UNSETTLED = -1;

    /** A card whose programs are not ours to touch. */
    static final Inventory NONE = new Inventory("", 0, false, List.of(), List.of(), false, Locking.NONE);

    /** An identity that no status agrees with. */
    private static final String NO_CARD = "?";

    private static final int FORMAT = 3;

    private static final Codec<FileName> NAME = Wire.text(4).as(FileName::new, FileName::text);

    private static final Codec<Inventory> LAYOUT = Layout.of(Inventory.class)
            .fixed("format", Wire.range(U8, FORMAT, FORMAT), FORMAT)
            .field("identity", Wire.text(16))
            .field("programCount", U16.as(stored -> stored - 1, count -> count + 1))
            .field("readsBack", FLAG)
            .field("items", Wire.list(U8, Item.LAYOUT))
            .field("libraries", Wire.list(U8, NAME))
            .field("ticks", FLAG)
            .field("locking", Locking.LAYOUT)
            .build();

    /**
     * @param digest of the file's body. A CRC of 16 bits is too short to tell two programs apart.
     * @param content the digest that a program's file would have if it always played
     * @param mentions a program's library, or the pictures in {@link Libraries#WORDS}
     */
    record Item(FileName name, int length, int crc, Bytes digest, Bytes content, Plays plays, List<String> mentions) {
        static final Layout<Item> LAYOUT = Layout.of(Item.class)
                .field("name", Wire.text(4).as(FileName::new, FileName::text))
                .field("length", U32)
                .field("crc", U16)
                .field("digest", Wire.sized(U8, REST))
                .field("content", Wire.sized(U8, REST))
                .field("plays", Plays.LAYOUT)
                .field("mentions", Wire.list(U16, Wire.text(8)))
                .build();

        static Item of(CardFile library) {
            return of(library, Bytes.EMPTY, Plays.ALWAYS, List.of());
        }

        static Item of(CardFile program, Matter matter, Plays plays) {
            return of(
                    program,
                    matter.content(),
                    plays,
                    matter.library().map(library -> library.item().name().text()).stream()
                            .toList());
        }

        static Item ofWords(PictureLibrary words) {
            List<String> names =
                    words.pictures().stream().map(PictureLibrary.Picture::name).toList();
            return of(words.toFile(Libraries.WORDS), Bytes.EMPTY, Plays.ALWAYS, names);
        }

        private static Item of(CardFile file, Bytes content, Plays plays, List<String> mentions) {
            return new Item(file.name(), file.length(), file.crc(), digestOf(file.body()), content, plays, mentions);
        }

        FileInfo info() {
            return new FileInfo(name, length, crc);
        }
    }

    /** What cannot be read is no worse than an interrupted change: the card is examined afresh. */
    static Inventory decode(String memory) {
        try {
            return memory.isEmpty()
                    ? NONE
                    : LAYOUT.decode(Bytes.of(Base64.getDecoder().decode(memory)));
        } catch (WireException | IllegalArgumentException unreadable) {
            return NONE.outdated();
        }
    }

    String encode() {
        return equals(NONE)
                ? ""
                : Base64.getEncoder().encodeToString(LAYOUT.encode(this).toArray());
    }

    static Bytes digestOf(Bytes body) {
        try {
            return Bytes.of(MessageDigest.getInstance("SHA-256").digest(body.toArray()))
                    .slice(0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String identityOf(Status status) {
        return status.barcode().orElse("");
    }

    /** Whether a card in this state can be the one that holds these files. */
    boolean agreesWith(Status status) {
        if (!identity.equals(identityOf(status))) {
            return false;
        }
        if (programCount == UNSETTLED) {
            return status.programCount() >= programs().size();
        }
        return status.programCount() == programCount
                && status.playing()
                        .filter(FileName::isProgram)
                        .filter(name -> named(name).isEmpty())
                        .isEmpty();
    }

    List<Item> programs() {
        return items.stream().filter(item -> item.name.isProgram()).toList();
    }

    /** Whether the card may hold files of ours that are not listed here. */
    boolean mayHaveGaps(Status status) {
        return identity.equals(NO_CARD) || (equals(NONE) && status.programCount() > 0);
    }

    Optional<Item> named(FileName name) {
        return items.stream().filter(item -> item.name.equals(name)).findFirst();
    }

    /** When the files are about to be cleared away. The card then no longer agrees with what it confirmed. */
    Inventory withoutFiles() {
        return new Inventory(
                identity, programCount, readsBack, List.of(), libraries, ticks, Locking.NONE.withOurs(locking.ours()));
    }

    /** When our libraries are about to be deleted. */
    Inventory withoutLibraries() {
        return new Inventory(identity, programCount, readsBack, programs(), libraries, ticks, locking);
    }

    /** The file that plays, or else the first, and the libraries in use. */
    List<Item> sample(Status status) {
        Optional<Item> playing = status.playing()
                .flatMap(this::named)
                .or(() -> programs().stream().findFirst());
        Stream<FileName> used =
                playing.stream().flatMap(item -> item.mentions.stream()).map(FileName::new);
        return Stream.concat(
                        playing.stream(),
                        Stream.concat(used, Stream.of(Libraries.WORDS)).flatMap(library -> named(library).stream()))
                .toList();
    }

    Inventory with(Locking now) {
        return new Inventory(identity, programCount, readsBack, items, libraries, ticks, now);
    }

    /** After a change whose end we did not see, any file may be gone. The names still tell where to look. */
    Inventory outdated() {
        return new Inventory(NO_CARD, UNSETTLED, readsBack, items, libraries, ticks, locking);
    }
}

package io.signfleet.drivers.bx6;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Zone;
import io.signfleet.drivers.ram.Composer;
import io.signfleet.drivers.ram.Dialogue;
import io.signfleet.drivers.ram.Look;
import io.signfleet.protocol.bx6.Area;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.Effect;
import io.signfleet.protocol.bx6.Page;
import io.signfleet.protocol.bx6.PixelFormat;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.LinkKind;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Every zone as pages of pixels. */
final class Bx6Composer extends Composer {
    /** Leaves room for the headers, and for every byte to be escaped into two. */
    private static final int DATAGRAM_PIXEL_BYTES = Dialogue.MAX_DATAGRAM_BYTES / 2 - 256;

    private final CardType type;
    private final LinkKind link;
    private final Panel panel;

    Bx6Composer(CardType type, Panel panel, LinkKind link) {
        super(panel, Palette.fullColor(panel.colors()));
        this.type = type;
        this.link = link;
        this.panel = panel;
    }

    /** The format of a card that does not tell its own. A 6Q has none larger. */
    static PixelFormat usualFormat(CardType type, Panel panel) {
        if (type.fullColor()) {
            return PixelFormat.RGB888;
        }
        return panel.colors() == Colors.MONO ? PixelFormat.MONO : PixelFormat.RED_GREEN;
    }

    static Area area(int id, Look.Drawn look, PixelFormat format, Optional<Duration> lifetime) {
        Box box = look.box();
        Duration stay = Duration.ofSeconds(look.motion().holdSeconds());
        List<Page> pages = look.pages().stream()
                .map(page -> new Page(
                        effectOf(look), 0, look.slowness() - 1, stay, 1, box.width(), encode(page, box, format)))
                .toList();
        Area looping = Area.looping(id, box.x(), box.y(), box.width(), box.height(), pages);
        return lifetime.map(looping::expiringAfter).orElse(looping);
    }

    @Override
    protected int pictureRows(Box box) {
        return (int) (Area.MAX_PIXEL_BYTES / usualFormat(type, panel).bytesFor(box.x(), box.width(), 1));
    }

    /** A 6E may want two colours though its screen has one. */
    @Override
    protected int linkRows(Box box) {
        PixelFormat largest = type.fullColor() ? PixelFormat.RGB888 : PixelFormat.RED_GREEN;
        return link == LinkKind.UDP
                ? (int) Math.max(1, DATAGRAM_PIXEL_BYTES / largest.bytesFor(box.x(), box.width(), 1))
                : box.height();
    }

    @Override
    protected void requireFits(Look look, Zone zone) {
        if (!type.fullColor() && panel.colors() == Colors.RGB) {
            throw new ContentException(
                    "color",
                    "cannot be shown, as a " + type.model()
                            + " drives no RGB panel. Set the screen's colors to mono or red-green.");
        }
        Box box = look.box();
        long bytes = look.pageCount() * usualFormat(type, panel).bytesFor(box.x(), box.width(), box.height());
        if (bytes > Area.MAX_PIXEL_BYTES) {
            throw new ContentException(
                    fieldOf(zone),
                    "takes %d bytes of pixels, and a zone of a %s holds %d. Use a smaller zone or less text."
                            .formatted(bytes, type.model(), Area.MAX_PIXEL_BYTES));
        }
    }

    private static Effect effectOf(Look look) {
        return switch (look.motion().direction()) {
            case NONE -> look.isStill() ? Effect.STATIC : Effect.INSTANT;
            case LEFT -> Effect.SCROLL_LEFT;
            case RIGHT -> Effect.SCROLL_RIGHT;
            case UP -> Effect.MOVE_UP;
            case DOWN -> Effect.MOVE_DOWN;
        };
    }

    private static Bytes encode(Pixels page, Box box, PixelFormat format) {
        int[] rgb = new int[box.width() * box.height()];
        Arrays.setAll(rgb, i -> page.get(i % box.width(), i / box.width()));
        return format.encode(box.x(), box.width(), box.height(), rgb);
    }
}

package io.signfleet.drivers.bxy;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import io.signfleet.drivers.ram.Composer;
import io.signfleet.drivers.ram.Look;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxy.Argb;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.DynamicArea;
import io.signfleet.protocol.bxy.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Zones as text in the player's font, or as BMP files. An area travels in one frame. */
final class BxyComposer extends Composer {
    /** Of the files of one area. Base64 adds a third, and the JSON around ten of them stays under 3,000 bytes. */
    private static final int MAX_BMP_BYTES = (BxyFrames.MAX_FRAME_BYTES - 3000) / 4 * 3;

    private static final Argb CLEAR = new Argb(0, 0, 0, 0);

    private final Panel panel;

    BxyComposer(Panel panel) {
        super(panel, Palette.fullColor(panel.colors()));
        this.panel = panel;
    }

    /** JSON areas have no timeout. One with a lifetime, which must stand still, is played once for that long. */
    static DynamicArea area(int id, Look look, Optional<Duration> lifetime) {
        int stay = lifetime.map(time -> (int) time.toSeconds())
                .orElse(look.motion().holdSeconds());
        List<Unit> units = IntStream.range(0, look.pageCount())
                .mapToObj(page -> unit(look, page, stay))
                .toList();
        Box box = look.box();
        return new DynamicArea(
                id,
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                100,
                Optional.empty(),
                lifetime.isPresent() ? DynamicArea.Play.ONCE : DynamicArea.Play.LOOP,
                Optional.empty(),
                units);
    }

    @Override
    protected Optional<Look> inOwnFont(TextZone zone, Box box) {
        return PlayerFont.letter(zone, box, panel.colors());
    }

    @Override
    protected int pictureRows(Box box) {
        return Bmp.rowsWithin(MAX_BMP_BYTES, box.width(), panel.colors() == Colors.RGB);
    }

    @Override
    protected void requireFits(Look look, Zone zone) {
        if (look.pageCount() > DynamicArea.MAX_UNITS) {
            throw new ContentException(
                    fieldOf(zone),
                    "takes %d pages, and a zone of a BX-Y holds %d. Shorten it."
                            .formatted(look.pageCount(), DynamicArea.MAX_UNITS));
        }
        int bytes = look instanceof Look.Drawn drawn
                ? drawn.pages().stream().mapToInt(Bmp::sizeOf).sum()
                : 0;
        if (bytes > MAX_BMP_BYTES) {
            throw new ContentException(
                    fieldOf(zone),
                    "takes %d bytes of pictures, and a zone of a BX-Y holds %d. Use a smaller zone or less text."
                            .formatted(bytes, MAX_BMP_BYTES));
        }
    }

    private static Unit unit(Look look, int page, int stay) {
        int effect = switch (look.motion().direction()) {
            case NONE -> Unit.STILL;
            case LEFT -> Unit.PUSH_LEFT;
            case RIGHT -> Unit.PUSH_RIGHT;
            case UP -> Unit.PUSH_UP;
            case DOWN -> Unit.PUSH_DOWN;
        };
        if (look instanceof Look.Drawn drawn) {
            return new Unit.Picture(
                    page, effect, look.slowness(), stay, Bmp.of(drawn.pages().get(page)));
        }
        var text = (Look.Lettered) look;
        Area.Anchor across =
                switch (look.motion().isSideways() ? Align.LEFT : text.style().align()) {
                    case LEFT -> Area.Anchor.START;
                    case CENTER -> Area.Anchor.CENTER;
                    case RIGHT -> Area.Anchor.END;
                };
        return new Unit.Text(
                page,
                effect,
                look.slowness(),
                stay,
                String.join("\n", text.layout().pages().get(page)),
                CLEAR,
                text.style().size(),
                PlayerFont.NAME,
                false,
                Argb.opaque(text.colors().nearest(text.style().color()).rgb()),
                across,
                Area.Anchor.CENTER);
    }
}

package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.content.Renderer;
import io.signfleet.content.Rendering;
import io.signfleet.content.Zone;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.wire.Bytes;
import java.time.ZonedDateTime;
import java.util.List;

/** A zone that we draw. Each page is a picture in the program's library, as large as the area. */
record PictureBlock(Rendering rendering, List<PictureLibrary.Picture> pictures) implements Block {
    static PictureBlock of(Zone zone, Box box, Colors colors, ZonedDateTime now) {
        Rendering rendering = Renderer.render(zone, box, Libraries.palette(colors), now);
        return new PictureBlock(
                rendering, rendering.pages().stream().map(Libraries::picture).toList());
    }

    @Override
    public Box box() {
        return rendering.box();
    }

    @Override
    public Motion motion() {
        return rendering.motion();
    }

    @Override
    public Align align() {
        return Align.LEFT;
    }

    /** Pieces that move sideways make one line, whose right end comes in first if it moves right. */
    @Override
    public Bytes text(FileName library) {
        var text = new AreaText();
        boolean backwards = motion().direction() == Motion.Direction.RIGHT;
        for (int i = 0; i < pictures.size(); i++) {
            if (i > 0 && !motion().isSideways()) {
                text.newLine();
            }
            text.picture(
                    library,
                    pictures.get(backwards ? pictures.size() - 1 - i : i).name());
        }
        return text.toBytes();
    }

    @Override
    public void drawOn(Pixels preview) {
        rendering.drawOn(preview);
    }
}

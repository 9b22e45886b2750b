package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.content.Style;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Text in the card's own font. */
record TextBlock(TextLayout layout, Style style, Colors colors) implements Block {
    /** @param zone spelled in characters that the fonts have */
    static TextBlock of(TextZone zone, Box box, Colors colors) {
        return new TextBlock(
                TextLayout.fit(zone, box, CardFonts.typeface(zone.style().size())), zone.style(), colors);
    }

    /** What a clock or timer reads at one moment. */
    static TextBlock of(TickingZone zone, Box box, Colors colors, ZonedDateTime now) {
        return new TextBlock(
                TextLayout.fit(zone, box, CardFonts.typeface(zone.style().size()), now), zone.style(), colors);
    }

    @Override
    public Box box() {
        return layout.box();
    }

    @Override
    public Motion motion() {
        return layout.motion();
    }

    @Override
    public Align align() {
        return style.align();
    }

    @Override
    public Bytes text(FileName library) {
        String text = String.join("\n", lines());
        return CardFonts.start(text, style, colors).typed(text).toBytes();
    }

    /** As the card gets them, with the blank ones that fill a short page. */
    List<String> lines() {
        boolean pads = needsPadding();
        return layout.pages().stream()
                .flatMap(page -> (pads ? padded(page) : page).stream())
                .toList();
    }

    /** Padding comes in whole rows, so a padded page can stand half a row above the middle. */
    @Override
    public void drawOn(Pixels preview) {
        Box box = box();
        int spareRows = rows() - layout.pages().get(0).size();
        int lift = needsPadding() ? spareRows % 2 * style.size() / 2 : 0;
        var centred = new Pixels(new Box(0, 0, box.right(), box.bottom()));
        layout.drawOn(centred, colors);
        var page = new Pixels(box);
        centred.copyInto(page, -box.x(), -box.y() - lift);
        page.copyInto(preview, box.x(), box.y());
    }

    /** A card knows no page break: it fills each page with lines. */
    private boolean needsPadding() {
        List<List<String>> pages = layout.pages();
        return pages.subList(0, pages.size() - 1).stream().anyMatch(page -> page.size() < rows());
    }

    private List<String> padded(List<String> page) {
        List<String> lines = new ArrayList<>(Collections.nCopies(rows() - page.size(), ""));
        lines.addAll(lines.size() / 2, page);
        return lines;
    }

    int rows() {
        return box().height() / style.size();
    }
}

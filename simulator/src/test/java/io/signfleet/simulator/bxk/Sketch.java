package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.wire.Bytes;
import java.nio.charset.Charset;

/** An area for a test. Unless changed it is 128 by 32, still, at the top left, and stays 2 s a page. */
final class Sketch {
    private final String text;
    private Area.Place place = new Area.Place(new Area.Span(0, false), 0, new Area.Span(128, false), 32);
    private int id = Area.NOT_DYNAMIC;
    private int lineGap;
    private Area.RunMode runMode = Area.RunMode.LOOP;
    private Area.Alignment alignment = new Area.Alignment(Area.Anchor.START, Area.Anchor.START);
    private boolean singleLine;
    private boolean autoWrap;
    private Area.Effect effect = Area.Effect.STILL;

    private Sketch(String text) {
        this.text = text;
    }

    static Sketch text(String text) {
        return new Sketch(text);
    }

    Sketch at(int x, int y, int width, int height) {
        place = new Area.Place(new Area.Span(x, x % 8 != 0), y, new Area.Span(width, width % 8 != 0), height);
        return this;
    }

    /** One that expires does so after 10 s. */
    Sketch dynamic(int id, Area.RunMode runMode) {
        this.id = id;
        this.runMode = runMode;
        return this;
    }

    Sketch lineGap(int pixels) {
        lineGap = pixels;
        return this;
    }

    Sketch aligned(Area.Anchor across, Area.Anchor down) {
        alignment = new Area.Alignment(across, down);
        return this;
    }

    Sketch singleLine() {
        singleLine = true;
        return this;
    }

    Sketch wrapped() {
        autoWrap = true;
        return this;
    }

    /** It moves a pixel in 20 ms. */
    Sketch moving(Area.Effect effect) {
        this.effect = effect;
        return this;
    }

    Area area() {
        return new Area(
                place,
                id,
                lineGap,
                runMode,
                10,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                alignment,
                singleLine,
                autoWrap,
                effect,
                1,
                4,
                Bytes.of(text.getBytes(Charset.forName("GBK"))));
    }
}

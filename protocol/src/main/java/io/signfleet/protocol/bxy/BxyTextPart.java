package io.signfleet.protocol.bxy;

import io.signfleet.protocol.bxk.AreaText;
import java.util.Optional;

/** A piece of an area's text on a player: characters, or one command. {@link BxyText} builds and parses them. */
public sealed interface BxyTextPart {
    record Plain(String text) implements BxyTextPart {}

    /** Picks a typeface and a height from 8 to 999: {@code \F1001}. An area's fonts must be of one height. */
    record Font(Typeface typeface, int pixels) implements BxyTextPart {}

    /** Picks a typeface by its name, which wins over a {@link Font}'s: <code>\Z{SimSun}</code>. */
    record FontName(String name) implements BxyTextPart {}

    /** Sets the colour of the text: {@code \C1}. */
    record Color(AreaText.Ink ink) implements BxyTextPart {}

    /** Sets the colour behind the area, or none: {@code \B0}. */
    record Background(Optional<AreaText.Ink> ink) implements BxyTextPart {}

    record NewLine() implements BxyTextPart {}

    /** Shows a picture file that the player has: {@code \Tstar|}. */
    record Picture(String name) implements BxyTextPart {}

    /** Gives the area the id, from 0 to 31, that JSON commands know it by: {@code \A01}. */
    record AreaId(int id) implements BxyTextPart {}

    /** Sets the area's transparency, from 0 to 100: {@code \P100}. */
    record Transparency(int percent) implements BxyTextPart {}

    /** In the order of their digits. */
    enum Typeface {
        SONG,
        KAI,
        HEI,
        FANG_SONG,
        YA_HEI,
        ARIAL,
        TIMES_NEW_ROMAN,
        VERDANA,
        TAHOMA
    }
}

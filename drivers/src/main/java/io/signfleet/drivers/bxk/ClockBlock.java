package io.signfleet.drivers.bxk;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.ClockField;
import io.signfleet.content.ClockFormat;
import io.signfleet.content.Literal;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.TextPart;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A clock that the card keeps current by itself.
 *
 * @param sample what it reads at one moment
 */
record ClockBlock(ClockFormat format, TextBlock sample) implements Block {
    /** The card's weekday is left out, as the manual does not say how it is written. */
    private static final Map<ClockField, TextPart.ClockField> FIELDS = Map.of(
            ClockField.YEAR, TextPart.ClockField.YEAR,
            ClockField.MONTH, TextPart.ClockField.MONTH,
            ClockField.DAY, TextPart.ClockField.DAY,
            ClockField.HOUR, TextPart.ClockField.HOUR,
            ClockField.MINUTE, TextPart.ClockField.MINUTE,
            ClockField.SECOND, TextPart.ClockField.SECOND);

    /** Holds a field's place while the lines are trimmed. No literal has a control character. */
    private static final String FIELD = "\u0001";

    static boolean canShow(ClockFormat format) {
        return FIELDS.keySet().containsAll(format.fields());
    }

    @Override
    public Box box() {
        return sample.box();
    }

    @Override
    public Motion motion() {
        return sample.motion();
    }

    @Override
    public Align align() {
        return sample.align();
    }

    @Override
    public Bytes text(FileName library) {
        // The layout leaves out blanks at a line's end, and a card would count them when it aligns.
        String pattern = format.parts().stream()
                .map(part -> part instanceof Literal literal ? literal.text() : FIELD)
                .collect(Collectors.joining())
                .lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
        String[] literals = pattern.split(FIELD, -1);
        AreaText text = CardFonts.start(pattern.replace(FIELD, "0"), sample.style(), sample.colors())
                .typed(literals[0]);
        List<ClockField> fields = format.fields();
        for (int i = 0; i < fields.size(); i++) {
            text.clock(requireNonNull(FIELDS.get(fields.get(i)))).typed(literals[i + 1]);
        }
        return text.toBytes();
    }

    @Override
    public void drawOn(Pixels preview) {
        sample.drawOn(preview);
    }
}

package io.signfleet.protocol.bxy;

import io.signfleet.protocol.wire.WireException;
import java.util.List;
import java.util.Optional;

/**
 * A rectangle of {@link JsonCommand.UpdateDynamic}, in pixels, whose units take turns.
 *
 * @param transparency 0 to 100; the manual's visible example has 100
 * @param program the number of the program that it is tied to, if any
 * @param refreshSeconds how often units from the network are fetched
 */
public record DynamicArea(
        int id,
        int x,
        int y,
        int width,
        int height,
        int transparency,
        Optional<Integer> program,
        Play play,
        Optional<Integer> refreshSeconds,
        List<Unit> units) {

    public static final int MAX_AREAS = 32;
    public static final int MAX_UNITS = 10;

    static final Form<Integer> ID = Form.number(0, MAX_AREAS - 1);

    private static final Form<Integer> WORD = Form.number(0, 0xFFFF);
    private static final Form<Integer> SIZE = Form.number(1, 0xFFFF);

    static final Form<DynamicArea> FORM = new JsonLayout<>(DynamicArea.class)
            .field("id", "id", ID)
            .field("x", "xCoord", WORD)
            .field("y", "yCoord", WORD)
            .field("width", "width", SIZE)
            .field("height", "height", SIZE)
            .field("transparency", "transparency", Form.number(0, 100))
            .field("program", "relativeProgram", WORD.orEmpty())
            .field("play", "runMode", Form.inOrder(List.of(Play.values())))
            .field("refreshSeconds", "updateFrequency", WORD.orEmpty())
            .field("units", "unit", new Form<Unit>(DynamicArea::readUnit, DynamicArea::writeUnit).list(1, MAX_UNITS))
            .build();

    /** An area that shows its units round and round, whatever program plays. */
    public static DynamicArea looping(int id, int x, int y, int width, int height, List<Unit> units) {
        return new DynamicArea(id, x, y, width, height, 100, Optional.empty(), Play.LOOP, Optional.empty(), units);
    }

    private static Unit readUnit(Json json) {
        Json type = JsonLayout.member(Form.membersOf(json), "type");
        if (type.equals(new Json.Text("Text"))) {
            return Unit.Text.FORM.read().apply(json);
        } else if (type.equals(new Json.Text("Picture"))) {
            return Unit.Picture.FORM.read().apply(json);
        }
        throw new WireException("type", "is neither Text nor Picture");
    }

    private static Json writeUnit(Unit unit) {
        return unit instanceof Unit.Text text
                ? Unit.Text.FORM.write().apply(text)
                : Unit.Picture.FORM.write().apply((Unit.Picture) unit);
    }

    /** In the order of their codes. The last four are for an area that is tied to a program. */
    public enum Play {
        LOOP,
        ONCE,
        HOLD_LAST_UNIT,
        LOOP_WITH_PROGRAM,
        ONCE_WITH_PROGRAM,
        HOLD_WITH_PROGRAM,
        AFTER_PROGRAM
    }
}

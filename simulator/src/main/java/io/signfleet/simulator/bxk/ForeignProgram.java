package io.signfleet.simulator.bxk;

import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;

/** A program that some other software left on a card. */
final class ForeignProgram {
    private static final int STAY_HALF_SECONDS = 10;

    private ForeignProgram() {}

    static StoredFile of(FileName name, String text, Hardware hardware) {
        if (!name.isProgram()) {
            throw new IllegalArgumentException(name + " is no program's name. Choose P000 to P999.");
        }
        Panel panel = hardware.panel();
        int width = panel.width() - panel.width() % Area.Span.UNIT;
        var area = new Area(
                new Area.Place(new Area.Span(0, false), 0, new Area.Span(width, false), panel.height()),
                Area.NOT_DYNAMIC,
                0,
                Area.RunMode.LOOP,
                0,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                true,
                Area.Effect.STILL,
                0,
                STAY_HALF_SECONDS,
                Bytes.of(text.replace("\n", "\\n").getBytes(TextParser.GBK)));
        ProgramFile program = ProgramFile.always(List.of(area));
        var file = new CardFile(CardFile.PROGRAM, name, ProgramFile.LAYOUT.encode(program));
        return new StoredFile.OfProgram(StoredFile.infoOf(file), program);
    }
}

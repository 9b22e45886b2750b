package io.signfleet.service.sheet;

import io.signfleet.service.harness.Decoder;
import io.signfleet.service.harness.Zip;
import java.util.ArrayList;
import java.util.List;

public final class SheetDecoders {
    private SheetDecoders() {}

    /** Damage to a workbook rarely gets past its checksums, so its parts are also fuzzed one by one and packed again. */
    public static List<Decoder> all() throws Exception {
        byte[] workbook = Decoder.resources("screens.xlsx").call().get(0);
        List<Decoder> all = new ArrayList<>(List.of(
                Decoder.of(Sheets::screens, Refusal.class, () -> List.of(workbook)),
                Decoder.of(
                        Sheets::screens,
                        Refusal.class,
                        Decoder.texts(
                                Sheets.HEADER
                                        + ",address,tags,latitude,longitude,timeZone\n东门,BX-6K2,tcp://192.0.2.7:5005,128,32,0x1,\"a,b\",31.2,121.4,UTC",
                                "sep=;\nName;Model;Link;Width;Height\r\nGate;FC4;serial:COM3?baud=9600;64;16"))));
        Zip.partsOf(workbook).forEach((name, sound) -> {
            if (name.matches("xl/(workbook|styles|sharedStrings|worksheets/sheet2)\\.xml")) {
                all.add(Decoder.of(
                        part -> Sheets.screens(Zip.with(workbook, name, part)), Refusal.class, () -> List.of(sound)));
            }
        });
        return all;
    }
}

package io.signfleet.service.sheet;

import static io.signfleet.service.sheet.Sheets.places;
import static io.signfleet.service.sheet.Sheets.refusal;
import static io.signfleet.service.sheet.Sheets.screens;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.signfleet.service.harness.Zip;
import io.signfleet.service.screen.StoredScreen;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class XlsxFileTest {
    private static final String HEADER =
            row(1, text("name"), text("model"), text("link"), text("width"), text("height"), text("tags"));
    private static final String SHARED = "<c t='s'><v>0</v></c>";

    /** Saved by LibreOffice: a cover sheet, then a title, formulas, a number for a name, and a time zone merged down. */
    @Test
    void readsWhatASpreadsheetSaved() throws IOException {
        try (var file = requireNonNull(getClass().getResourceAsStream("/screens.xlsx"))) {
            assertThat(screens(file.readAllBytes())).isEqualTo(screens("""
                    name,model,link,width,height,colors,timeZone,tags,latitude,longitude
                    东门,BX-6K2,tcp://192.0.2.7:5005,128,32,mono,Asia/Shanghai,north|gate,31.23,121.47
                    007,BX-5K1,tcp://192.0.2.8:5005,192,16,red-green,Asia/Shanghai,2027,-33.5,-70.6
                    """));
        }
    }

    @Test
    void aCellGivesWhatItShows() throws IOException {
        byte[] file = workbook(
                "<si><r><t>North</t></r><r><t>_x0020_gate</t></r><rPh><t>kita</t></rPh></si>",
                HEADER
                        + screen(2, SHARED, "<c t='b'><v>1</v></c>")
                        + screen(3, "<c><v>1.1000000000000001</v></c>", "<c t='str'><f>T(0)</f><v></v></c>"));

        assertThat(screens(file))
                .extracting(StoredScreen::name, StoredScreen::tags)
                .containsExactly(tuple("North gate", List.of("TRUE")), tuple("1.1", List.of()));
    }

    @Test
    void aCellWhoseTextIsLostIsRefusedAtItsPlace() throws IOException {
        var problem = refusal(workbook(
                "",
                HEADER
                        + screen(4, "<c s='1'><v>46024</v></c>", "<c r='F4'><f>A1</f><v/></c>")
                        + screen(9, "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "<c s='2'><v>0.5</v></c>")));

        assertThat(places(problem)).containsExactly("A4 name", "F4 tags", "A9 name", "F9 tags");
        assertThat(problem.detail()).contains("has become a date", "formula with no result", "#DIV/0!");
    }

    @Test
    void ofSeveralListsOneMustBeNamed() throws IOException {
        byte[] file = workbook("", HEADER + screen(2, text("A"), ""), "", HEADER + screen(2, text("B"), ""));

        assertThat(refusal(file).sheets()).containsExactly("Site 0", "Site 2");
        assertThat(XlsxFile.read(file, Optional.of("site 2"))
                        .rows()
                        .get(0)
                        .at(0)
                        .text())
                .isEqualTo("B");
        assertThatThrownBy(() -> XlsxFile.read(file, Optional.of("Other")))
                .hasMessageContaining("Site 0, Site 1, Site 2");
    }

    @Test
    void whatUnpacksToTooMuchIsRefused() throws IOException {
        String longText = "<t>" + "x".repeat(30_000) + "</t>";
        List<byte[]> files = List.of(
                workbook("<si><t>" + "x".repeat(1_000_000) + "</t></si>", HEADER),
                workbook("<si>" + ("<r>" + longText + "</r>").repeat(30) + "</si>", HEADER),
                workbook(("<si>" + longText + "</si>").repeat(1200), HEADER),
                workbook("<si/>".repeat(1_000_001), HEADER),
                workbook(
                        "<si>" + longText + "</si>",
                        HEADER + row(2, SHARED.repeat(200)).repeat(2)),
                workbook("", HEADER + row(2, "<c r='ZZZZZZ2'/>")),
                workbook("", HEADER + row(2, "<c r='XFD2'/>") + "<row/>".repeat(13_000)));

        assertThat(files).allSatisfy(file -> assertThat(refusal(file).detail()).contains("far more than a list"));
    }

    @Test
    void anotherArchiveOrADamagedOneIsToldWhatToDo() throws IOException {
        assertThat(refusal(zip(Map.of("content.xml", "<document-content/>"))).detail())
                .contains("neither CSV nor xlsx");
        assertThat(refusal(workbook("", HEADER + "<row><c>")).detail()).contains("damaged");
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String row(int number, String... cells) {
        return "<row r='%d'>%s</row>".formatted(number, String.join("", cells));
    }

    private static String screen(int row, String name, String tags) {
        return row(row, name, text("BX-6K2"), text("dial-in:" + row), "<c><v>128</v></c><c><v>32</v></c>", tags);
    }

    /** Its styles are 1 for a date in a format of its own, and 2 for Excel's time of day. */
    private static byte[] workbook(String sharedStrings, String... sheets) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new HashMap<>();
        var names = new StringBuilder();
        var targets = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            parts.put("xl/" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
            names.append("<sheet name='Site %1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
            targets.append(
                    "<Relationship Id='r%1$d' Type='%2$s/worksheet' Target='%1$d.xml'/>".formatted(i, relations));
        }
        parts.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/strings.xml' ContentType='%1$s.sharedStrings+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>""".formatted(type));
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(relations, names));
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        parts.put("xl/strings.xml", "<sst>" + sharedStrings + "</sst>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='m"月"d"日"'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>""");
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        Map<String, byte[]> encoded = new LinkedHashMap<>();
        parts.forEach((name, text) -> encoded.put(name, text.getBytes(UTF_8)));
        return Zip.of(encoded);
    }
}

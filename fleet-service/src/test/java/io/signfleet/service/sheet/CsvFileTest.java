package io.signfleet.service.sheet;

import static io.signfleet.service.sheet.Sheets.HEADER;
import static io.signfleet.service.sheet.Sheets.places;
import static io.signfleet.service.sheet.Sheets.refusal;
import static io.signfleet.service.sheet.Sheets.screens;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.service.screen.StoredScreen;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvFileTest {
    private static final String CLEAN = """
            name,model,link,address,width,height,colors,timeZone,tags,latitude,longitude
            东门,BX-6K2,tcp://192.0.2.7:5005,2,1024,32,mono,Asia/Shanghai,north|car park,-33.5,151.25
            Gate 2,BX-5K1,serial:/dev/ttyUSB0?baud=9600,,64,16,,,,,
            """;
    private static final List<StoredScreen> SCREENS = List.of(
            new StoredScreen(
                    0,
                    "东门",
                    "BX-6K2",
                    "tcp://192.0.2.7:5005",
                    2,
                    1024,
                    32,
                    Colors.MONO,
                    "Asia/Shanghai",
                    List.of("north", "car park"),
                    null,
                    -33.5,
                    151.25),
            new StoredScreen(
                    0,
                    "Gate 2",
                    "BX-5K1",
                    "serial:/dev/ttyUSB0?baud=9600",
                    1,
                    64,
                    16,
                    Colors.RED_GREEN,
                    "UTC",
                    List.of(),
                    null,
                    null,
                    null));

    static Stream<String> asPeopleKeepIt() {
        String header = CLEAN.lines().findFirst().orElseThrow();
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN + "\u001A",
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", ",,,\r\n,,,,\r\n\r\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '，'),
                CLEAN.replace(",", " \u00A0, \u3000").replace("Gate 2", "Gate\u00A02\u200B"),
                CLEAN.replace("\n", "\n,,").replace("name", ",,name"),
                semicolons
                        .replace("-33.5", "−33,5")
                        .replace("151.25", "151,25°")
                        .replace("1024", "1.024"),
                "sep=;\r\n" + semicolons,
                "Signs, north, south, east, west, and all, 2027\n\nname, and more\n" + semicolons,
                "\"Our\" signs; all\n" + CLEAN,
                CLEAN.replace("\nGate", "\n" + header + "\nGate"),
                CLEAN.replace(header, header.toUpperCase(Locale.ROOT)),
                CLEAN.replace(header, "屏幕名称,控制卡型号,连接,地址,宽度（点）,高度（点）,颜色,时区,标签,纬度,经度"),
                CLEAN.replace("name", "名称 Name*")
                        .replace("width", "\"Width\n(px)\"")
                        .replace("timeZone", "Time zone"),
                CLEAN.replace("1024,32", "１０２４,32.0")
                        .replace("64,16", "6.4E+01,16 px")
                        .replace(",2,", ",0x02,"),
                CLEAN.replace("mono", "单色")
                        .replace("Asia/Shanghai", "asia/shanghai")
                        .replace("BX-6K2", "bx 6k2"),
                CLEAN.replace("tcp://192.0.2.7:", "TCP://192.0.2.7： ")
                        .replace("serial:/dev/ttyUSB0?baud", "SERIAL:/DEV/TTYUSB0?BAUD"),
                CLEAN.replace("north|car park", " \"north, car park,\" "),
                CLEAN.replace("north|car park", "north、car park；north"),
                CLEAN.replace("north|car park", "\"[\"\"north\"\", \"\"car park\"\"]\""));
    }

    @ParameterizedTest
    @MethodSource("asPeopleKeepIt")
    void givesTheSameScreensAsACleanFile(String csv) {
        assertThat(screens(csv)).isEqualTo(SCREENS);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "GBK,false"})
    void readsEachEncoding(Charset charset, boolean hasMark) {
        assertThat(screens(((hasMark ? "\uFEFF" : "") + "一览表\n" + CLEAN).getBytes(charset)))
                .isEqualTo(SCREENS);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Café",
        "windows-1252, Müller",
        "windows-1252, Größe",
        "windows-1252, Estação",
        "windows-1252, École",
        "windows-1252, Gate – 5 €",
        "windows-1252, Côté « Été »",
        "windows-1252, L’Île",
        "windows-1252, Pääty",
        "windows-1252, 20°C",
        "GBK, 门",
        "GBK, A区",
        "GBK, B座",
        "GBK, 1号门",
        "GBK, 闵行",
        "GBK, 北门LED",
        "UTF-8, Café",
        "UTF-8, Вход",
        "UTF-8, 一楼",
        "UTF-8, ¥5 门"
    })
    void oneWordIsEnoughToTellTheEncoding(Charset charset, String name) {
        assertThat(screens(named(name).getBytes(charset)).get(0).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, ESTAÇÃO, ESTA敲O", "GBK, LED屏, LEDÆÁ", "GBK, 一楼, һ¥", "GBK, 東門, –|éT"})
    void whereTwoEncodingsMakeSenseItShowsBothAndAParameterDecides(String charset, String name, String otherwise) {
        byte[] file = named(name).getBytes(Charset.forName(charset));

        assertThat(refusal(file).detail()).startsWith("charset: may be").contains(name, otherwise);
        assertThat(SheetFile.read(file, Optional.of(charset), Optional.empty())
                        .rows()
                        .get(0)
                        .at(0)
                        .text())
                .isEqualTo(name);
    }

    @Test
    void anyOtherEncodingIsRefusedAtItsLine() {
        assertThat(refusal(named("Рождество").getBytes(Charset.forName("windows-1251")))
                        .detail())
                .contains("line 2 is not UTF-8");
    }

    @Test
    void rowsAreNumberedAsInASpreadsheetAndAllErrorsAreToldAtOnce() {
        var problem = refusal("""
                sep=,
                Title

                name,model,link,width,height,timeZone,latitude
                "Two
                lines",BX-6K2,dial-in:a,128,32

                ,BX-0,nowhere,12.5,5000,Mars,91
                B,BX-6K2,dial-in:b,1.000,#N/A
                C,BX-6K2,dial-in:c,4096,4096
                D,BX-6K2,dial-in:d,128,32,,52
                E,BX-6K2,dial-in:e,128,32,,52,5
                F\0,BX-6K2,dial-in:a,1 2,99999999999
                """);

        assertThat(places(problem))
                .containsExactly(
                        "A6 name",
                        "B6 model",
                        "C6 link",
                        "D6 width",
                        "E6 height",
                        "F6 timeZone",
                        "G6 latitude",
                        "D7 width",
                        "E7 height",
                        "E8 height",
                        "9 longitude",
                        "H10 body",
                        "A11 name",
                        "C11 link",
                        "D11 width",
                        "E11 height");
        assertThat(problem.faultyRows()).isEqualTo(6);
        assertThat(problem.detail()).contains("row 7, column D, width: \"1.000\" may be 1 or 1000");
    }

    @Test
    void aQuotationMarkThatIsLeftOpenSwallowsNoRow() {
        assertThat(places(refusal(HEADER + "\n\n\"A,BX-6K2,dial-in:a,1,1\n\"B\",BX-6K2,dial-in:b,1,1\n")))
                .containsExactly("3 body");
    }

    @Test
    void headingsThatAreMissingOrDoubledAreNamed() {
        assertThat(places(refusal("Title\nname,model,Width (mm),height,名称\n")))
                .containsExactly("2 link", "2 width", "E2 name");
    }

    @Test
    void unknownColumnsAreReportedIfTheyHoldAnything() {
        String csv = "No.," + HEADER + ",Width (m),Spare,\n1,A,BX-6K2,dial-in:a,128,32,1.28,,x\n2,,,,,,,,\n";

        assertThat(Sheets.result(csv, List.of()).ignoredColumns())
                .containsExactly(
                        new Table.IgnoredColumn("A", "No."),
                        new Table.IgnoredColumn("G", "Width (m)"),
                        new Table.IgnoredColumn("I", ""));
    }

    @Test
    void errorsRowsAndCellsAreBounded() {
        var problem = refusal(HEADER + "\nA,BX-6K2,,1,1".repeat(300));

        assertThat(problem.errors()).hasSize(Faults.MAX_LISTED).last().returns(201, Refusal.SheetError::row);
        assertThat(problem.faultyRows()).isEqualTo(300);
        assertThat(refusal(HEADER + "\nA".repeat(Table.MAX_ROWS + 1)).detail()).contains("more than 20000 screens");
        assertThat(refusal(HEADER + ",".repeat(2_000_000)).detail()).contains("far more than a list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                        | is empty
            ÐÏ\u0011à¡±                               | old xls format
            %PDF-1.7 âãÏÓ                             | neither CSV nor xlsx
            GIF89a\u0001\u0002ÿ                       | neither CSV nor xlsx
            <html><table>                             | neither CSV nor xlsx
            [{"name": "A"}]                           | neither CSV nor xlsx
            PK\u0003\u0004half                        | damaged
            '--x\nContent-Disposition: form-data'     | --data-binary
            A,BX-6K2,dial-in:a,128,32                 | no row of headings
            """)
    void anotherKindOfFileIsToldWhatToDo(String bytes, String advice) {
        assertThat(refusal(bytes.getBytes(ISO_8859_1)).detail()).contains(advice);
    }

    private static String named(String name) {
        return HEADER + "\n" + name + ",BX-6K2,dial-in:a,128,32\n";
    }
}

package io.signfleet.service.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Csv;
import io.signfleet.service.screen.StoredScreen;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final List<String> PIECES = List.of(
            "=", "+", "-", "@", "'", "\"", ",", ";", "|", "、", " ", "\u00A0", "\u200B", "\u3000", "\t", "\n", "\r\n",
            "[", "]", "0", "07", "1", "E", "/", "Mar", "TRUE", "#N/A", "name", "门", "１", "😀", "a", "\\", "sep=");
    private static final List<String> ZONES = List.of("+08:00", "-03:30", "Z", "UTC", "GMT+08:00", "Etc/GMT-8", "GMT0");

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void anyScreensComeBackExactlyHereAndElsewhere(Csv.Separator separator) {
        List<StoredScreen> screens =
                IntStream.range(0, 1000).mapToObj(this::anyScreen).toList();

        String file = Export.write(screens, Sheets.PROGRAMS, separator);

        assertThat(Sheets.screens(file)).isEqualTo(screens);
        assertThat(Sheets.result(file, screens.subList(0, 1)).unchanged()).isOne();
    }

    @Test
    void anEmptyFleetComesBackToo() {
        assertThat(Sheets.screens(Export.write(List.of(), Sheets.PROGRAMS, Csv.Separator.COMMA)))
                .isEmpty();
    }

    @Test
    void semicolonsComeWithDecimalCommas() {
        assertThat(Export.write(
                                List.of(Sheets.stored(7, "1.5", "dial-in:a", 1)),
                                Sheets.PROGRAMS,
                                Csv.Separator.SEMICOLON)
                        .replace("\"", ""))
                .isEqualTo("""
                        \uFEFFid;name;model;link;address;width;height;colors;timeZone;tags;fallbackProgram;latitude;longitude\r
                        7;'1.5;BX-6K2;dial-in:a;1;128;32;mono;Europe/Berlin;north;Twin;52,5;13,4\r
                        """);
    }

    private StoredScreen anyScreen(int number) {
        return new StoredScreen(
                0,
                anyText(),
                "BX-6K2",
                "dial-in:Card : " + number,
                1 + random.nextInt(200),
                1 + random.nextInt(2000),
                1 + random.nextInt(1000),
                List.of(Colors.values()).get(random.nextInt(3)),
                ZONES.get(random.nextInt(ZONES.size())),
                Api.tags(Stream.generate(this::anyText).limit(random.nextInt(4)).toList()),
                random.nextBoolean() ? 1L : null,
                random.nextDouble(-90, 90),
                random.nextDouble(-1e-5, 1e-5));
    }

    private String anyText() {
        String text = random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining())
                .strip();
        return text.isEmpty() ? anyText() : text;
    }
}

package io.signfleet.service.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "=A1",
                "+08:00",
                "-5",
                "@home",
                "'t Hoekje",
                "007",
                "1-2",
                "3/4",
                "1.5",
                "1E5",
                "12:30",
                "5 pm",
                "50%",
                "(5)",
                "$5",
                "March 1",
                "1-Sep",
                "3月1日",
                "2027-01-31T08:00",
                "123456789012",
                "true",
                "#N/A",
                "Cafe\u0301",
                "a\u00A0b"
            })
    void whatASpreadsheetWouldChangeIsMarked(String text) {
        assertThat(CellText.write(text)).isEqualTo("'" + text);
        assertThat(CellText.read("'" + text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gate 1", "101", "A1", "P2", "E5", "Market 1", "May", "1号门", "BX-6K2", "#3", "O'Hare"})
    void allElseIsWrittenAsItIs(String text) {
        assertThat(CellText.write(text)).isEqualTo(text);
    }

    @Test
    void whatPeopleTypeKeepsItsApostropheAndLosesItsWrapping() {
        assertThat(CellText.read(" 't Hoekje ")).isEqualTo("'t Hoekje");
        assertThat(CellText.read("=\"007\"")).isEqualTo("007");
    }

    @Test
    void anAccentIsJoinedToItsLetter() {
        assertThat(CellText.read("Cafe\u0301")).isEqualTo("Caf\u00E9");
    }
}

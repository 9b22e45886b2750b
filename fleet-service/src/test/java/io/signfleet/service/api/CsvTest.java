package io.signfleet.service.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void noTextBecomesAFormulaAndNumbersStayNumbers() {
        List<Object> row =
                Arrays.asList("=1+1", " @SUM(A1)", "-Gate", "a;=b \"c\"\nd", -3, 1.0e7, null, List.of("+x", "y"), "门");

        assertThat(Csv.write(List.of("name"), Stream.of(row))).isEqualTo("""
                        \uFEFF"name"\r
                        "'=1+1","' @SUM(A1)","'-Gate","a;=b ""c""
                        d","-3","10000000","","'+x | y","门"\r
                        """);
    }
}

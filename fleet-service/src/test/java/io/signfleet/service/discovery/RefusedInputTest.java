package io.signfleet.service.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.discovery.SearchInput.SearchType;
import io.signfleet.service.screen.ScreenInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs alone, so that no running service is ever handed these addresses. */
class RefusedInputTest {
    private static final String REFUSED = "link-local and metadata addresses are refused";

    @ParameterizedTest
    @CsvSource({
        "tcp://169.254.169.254:80, are refused",
        "tcp://[::ffff:a9fe:a9fe]:80, are refused",
        "tcp://metadata.google.internal:80, are refused",
        "tcp://2852039166:80, usual way",
        "serial:/dev/null, terminal device"
    })
    void aScreenOrABusSearchBlamesItsLink(String link, String cause) {
        var screen = new ScreenInput("Gate", "BX-6K2", link, 1, 64, 16, null, null, null, null, null, null);
        var search = new SearchInput(SearchType.BUS, null, null, null, null, link, null, null, null);

        for (Runnable reading : List.<Runnable>of(screen::hardware, search::bus)) {
            assertThatThrownBy(reading::run)
                    .hasMessageStartingWith("link: ")
                    .hasMessageContaining(cause)
                    .isInstanceOfSatisfying(
                            ProblemException.class,
                            refusal -> assertThat(refusal.problem().status()).isEqualTo(422));
        }
    }

    @Test
    void aUdpSearchBlamesItsAddress() {
        var search = new SearchInput(SearchType.UDP, "169.254.255.255", null, null, null, null, null, null, null);

        assertThatThrownBy(search::udpAddress).hasMessage("address: " + REFUSED);
    }

    @ParameterizedTest
    @CsvSource({"169.254.0.1, 169.254.0.9, from", "100.100.100.1, 100.100.100.254, to"})
    void aRangeMayNotEvenPassOverOne(String from, String to, String field) {
        var search = new SearchInput(SearchType.RANGE, null, from, to, null, null, null, null, null);

        assertThatThrownBy(() -> search.endpoints(List.of(5005))).hasMessage(field + ": " + REFUSED);
    }
}

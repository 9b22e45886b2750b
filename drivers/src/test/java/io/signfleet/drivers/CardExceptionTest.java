package io.signfleet.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.ContentException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardExceptionTest {
    @ParameterizedTest
    @ValueSource(strings = {"is too long", "is too long."})
    void aMessageEndsInOneFullStopWhateverItsCauseDoes(String problem) {
        assertThat(CardException.cannotShow(new ContentException("text", problem))
                        .about("Gate 1"))
                .isEqualTo("Gate 1 cannot show the program: text: is too long.");
    }
}

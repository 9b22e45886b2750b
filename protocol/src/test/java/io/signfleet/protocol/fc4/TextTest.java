package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.fc4.TimeText.ClockField;
import io.signfleet.protocol.fc4.TimeText.TimerField;
import io.signfleet.protocol.wire.WireException;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void onlyTheBuilderMakesControlCharacters() {
        String text = new ZoneText().plain("啊\\%").newLine().tab().plain("A").build();

        assertThat(ZoneText.CODEC.encode(text)).hasToString("07 00 B0 A1 5C 25 0A 09 41");
        assertThatThrownBy(() -> new ZoneText().plain("a\nb")).hasMessage("text: U+000A is not in the card's fonts");
        assertThatThrownBy(() -> new ZoneText().plain("😀")).hasMessage("text: U+1F600 is not in the card's fonts");
    }

    @Test
    void aPercentSignInPlainTextStaysText() {
        String pattern = TimeText.clock()
                .plain("5%d ")
                .field(ClockField.PADDED_HOUR)
                .plain(":")
                .field(ClockField.MINUTE)
                .plain("%m")
                .build();

        assertThat(pattern).isEqualTo("5%%d %HH:%m%%m");
        assertThat(TimeText.expandClock(pattern, ClockField::name)).isEqualTo("5%d PADDED_HOUR:MINUTE%m");
    }

    @Test
    void plainTextCannotLengthenAField() {
        assertThatThrownBy(() -> TimeText.clock().field(ClockField.MINUTE).plain("min"))
                .hasMessage("text: \"min\" would read as part of the field before it");
        assertThatThrownBy(() ->
                        TimeText.clock().field(ClockField.SHORT_YEAR).plain("y").plain("y"))
                .isInstanceOf(WireException.class);
        assertThat(TimeText.clock().field(ClockField.PADDED_MINUTE).plain("min").build())
                .isEqualTo("%mmmin");
    }

    @Test
    void aTimerHasFieldsOfItsOwn() {
        String pattern = TimeText.timer()
                .field(TimerField.TOTAL_DAYS)
                .plain("天")
                .field(TimerField.MINUTES)
                .plain("min")
                .build();

        assertThat(pattern).isEqualTo("%D天%mmin");
        assertThat(TimeText.expandTimer(pattern, TimerField::name)).isEqualTo("TOTAL_DAYS天MINUTESmin");
        assertThatThrownBy(() -> TimeText.expandTimer("%yy", TimerField::name))
                .hasMessage("pattern: has a % that starts no field");
    }
}

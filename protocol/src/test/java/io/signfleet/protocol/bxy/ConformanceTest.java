package io.signfleet.protocol.bxy;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Vectors;
import io.signfleet.protocol.bxk.Difference;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the frames from the manual. None from Onbon's software is at hand for this family. */
@Vectors.Needed
class ConformanceTest {
    static List<Vectors.Vector> vectors() {
        return Vectors.of("BX-Y");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("vectors")
    void everyFrameIsReadIntoFieldsAndBuiltAgain(Vectors.Vector vector) {
        Difference.assertRebuilt(vector, new BxyDialect(), BxyCommands.TABLE);
    }

    @Test
    void onlyTheListedFramesDiffer() {
        assertThat(vectors()).hasSize(7);
        assertThat(Difference.countIn(vectors()))
                .isEqualTo(Map.of(Difference.PREAMBLE_OF_ONE, 4L, Difference.RESERVED_LOCK_BYTES_HOLD_A_LENGTH, 2L));
    }
}

package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.wire.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrafficLogTest {
    @Test
    void itHoldsTheNewestFramesThatFitItsLimitsWhateverTheirSizes() {
        var random = new Random(1);
        var log = new TrafficLog();
        List<Bytes> expected = new ArrayList<>();

        for (int i = 0; i < 2000; i++) {
            byte[] frame = new byte[random.nextInt(i % 200 < 50 ? Traffic.MAX_BYTES + 2000 : 60)];
            random.nextBytes(frame);
            log.note(i % 2 == 0, Bytes.of(frame), frame.length);

            expected.add(Bytes.of(frame).slice(0, Math.min(frame.length, 8192)));
            while (expected.size() > 20
                    || expected.stream().mapToInt(Bytes::length).sum() > 16_384) {
                expected.remove(0);
            }
            List<Traffic> read = log.read();
            assertThat(read.stream().map(Traffic::bytes).toList()).isEqualTo(expected);
            assertThat(read.get(read.size() - 1))
                    .returns(i % 2 == 0, Traffic::sent)
                    .returns(frame.length, Traffic::length);
        }
    }
}

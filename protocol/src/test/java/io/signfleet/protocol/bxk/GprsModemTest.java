package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.bxk.SetupCommands.WriteCustomer;
import io.signfleet.protocol.wire.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GprsModemTest {
    private static final GprsModem.Signal LOGIN = new GprsModem.Login("00000000001");
    private static final GprsModem.Signal ALIVE = new GprsModem.Alive();

    @Test
    void signalsAreBareAscii() {
        assertThat(GprsModem.INSTANCE.encode(LOGIN)).isEqualTo(latin("tel00000000001"));
        assertThat(GprsModem.INSTANCE.encode(ALIVE)).isEqualTo(latin("ack"));
    }

    @Test
    void signalsAreFoundBetweenFramesWhereverTheStreamIsCut() {
        Bytes frame = BxkFraming.INSTANCE.encode(Frame.to(1, 0xFE, new WriteCustomer(true, "ack")));
        Bytes stream = Bytes.fromHex(latin("tel00000000001 more aack") + " " + frame + " " + latin("ack"));

        for (int cut = 0; cut <= stream.length(); cut++) {
            assertThat(heard(stream.slice(0, cut), stream.slice(cut, stream.length())))
                    .containsExactly(LOGIN, ALIVE, ALIVE);
        }
        assertThat(Heard.from(BxkFraming.INSTANCE, stream).frames).hasSize(1);
    }

    @Test
    void aLoginWithAnUnprintableIdIsNoise() {
        assertThat(heard(latin("tel\n0000000001ack"))).containsExactly(ALIVE);
    }

    @Property(seed = "1")
    void aLoginIsHeardAfterAnyGarbageAndAFrame(@ForAll byte[] garbage) {
        assertThat(heard(Bytes.of(garbage), Bytes.fromHex("A5 5A"), latin("tel00000000001")))
                .endsWith(LOGIN);
    }

    private static List<GprsModem.Signal> heard(Bytes... chunks) {
        List<GprsModem.Signal> signals = new ArrayList<>();
        Stream.of(chunks).forEach(GprsModem.INSTANCE.decoder(signals::add)::feed);
        return signals;
    }

    private static Bytes latin(String text) {
        return Bytes.of(text.getBytes(ISO_8859_1));
    }
}

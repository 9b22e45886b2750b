package io.signfleet.simulator.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Color;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.Raster;
import io.signfleet.protocol.wire.Bytes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PicturesTest {
    private final Bench bench = new Bench(CardType.BX_6K2);

    @Test
    void picturesOnLinesOfTheirOwnArePages() {
        storePictures();
        bench.show(Sketch.text("\\T001red|\\n\\T001green|"));
        assertThat(bench.card.panel().toString()).contains("R").doesNotContain("G");
        assertThat(bench.card.texts()).isEmpty();
        assertThat(bench.card.cutsText()).isFalse();

        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            bench.pass(500);
            seen.add(bench.card.panel().get(0, 0));
        }
        assertThat(seen).containsExactlyInAnyOrder(Color.RED.rgb(), Color.GREEN.rgb());
    }

    @Test
    void aMissingPictureCountsAsCut() {
        storePictures();
        bench.show(Sketch.text("a\\T001blue|"));
        assertThat(bench.card.cutsText()).isTrue();
    }

    @Test
    void aLibraryThatCannotBeReadIsRefused() {
        assertThat(bench.write(new CardFile(CardFile.PICTURES, new FileName("T001"), Bytes.fromHex("00 01"))))
                .isEqualTo(CardError.FILE_TYPE);
    }

    private void storePictures() {
        var library = new PictureLibrary(List.of(
                new PictureLibrary.Picture("red", Raster.of(16, 32, (x, y) -> Raster.RED)),
                new PictureLibrary.Picture("green", Raster.of(16, 32, (x, y) -> Raster.GREEN))));
        assertThat(bench.write(library.toFile(new FileName("T001")))).isEqualTo(CardError.NONE);
    }
}

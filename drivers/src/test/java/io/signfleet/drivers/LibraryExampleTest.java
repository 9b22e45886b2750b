package io.signfleet.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkSettings;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the example in {@code docs/cards.md}, and holds the page to it. */
class LibraryExampleTest {
    private static void welcome(String link) {
        // begin
        Vertx vertx = Vertx.vertx();
        try (var links = new Links(vertx.getOrCreateContext(), LinkSettings.DEFAULT)) {
            var panel = new Panel(128, 32, Colors.RED_GREEN);
            Model model = Models.named("BX-6K2");
            Card card = model.attach(links.open(LinkAddress.parse(link)), 1, panel, Clock.system(ZoneId.of("UTC")));
            Program program = Program.of(TextZone.of("Welcome", Color.GREEN));
            card.show(List.of(program), Priority.OPERATOR).await().indefinitely();
        } finally {
            vertx.close();
        }
        // end
    }

    @Test
    void itShowsItsText() {
        try (var bench = new Bench()) {
            SimulatedSign sign = bench.sign("BX-6K2");

            welcome(sign.link());

            assertThat(sign.card().texts()).containsExactly("Welcome");
        }
    }

    @Test
    void thePageHasTheSameLines() throws IOException {
        String source = Files.readString(Path.of("src/test/java/io/signfleet/drivers/LibraryExampleTest.java"));
        String example = source.substring(source.indexOf("// begin") + "// begin".length(), source.indexOf("// end"));

        assertThat(Files.readString(Path.of("../docs/cards.md"))).containsIgnoringWhitespaces(example);
    }
}

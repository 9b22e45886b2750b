package io.signfleet.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs the dashboard's Playwright tests, beside the other tests rather than before them. */
class BrowserIT {
    @Test
    void thePlaywrightTestsPass() throws IOException, InterruptedException {
        Path log = Path.of("target/browser.log");

        Process playwright = new ProcessBuilder("npm", "run", "--silent", "e2e")
                .directory(new File("../web-ui"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        playwright.getOutputStream().close();

        assertThat(playwright.waitFor())
                .as(() -> contentOf(log.toFile(), UTF_8))
                .isZero();
    }
}

package io.signfleet.bench.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The benchmark's trials at a small size: every family on every link, once. The outage outlasts the node's lease. */
@EnabledOnOs(OS.LINUX)
class FaultsIT {
    private static final Trials.Size SMALL = new Trials.Size(1, 1, 3, 16, 60);

    private static Site site;
    private final Trials trials = new Trials(site, SMALL);

    @BeforeAll
    static void open() throws IOException {
        site = Trials.mixedSite(SMALL);
        site.judge();
    }

    @AfterAll
    static void close() throws IOException {
        site.close();
    }

    @AfterEach
    void allHasEndedWell() {
        assertThat(site.judge())
                .as("tasks that were done, and checked against their cards")
                .isPositive();
    }

    @Test
    void framesAreLostCorruptedLateDoubledAndSplit() {
        trials.badLines();
    }

    @Test
    void powerFlashAndCablesGoInMidTransfer() {
        trials.blowsInMidTransfer();
    }

    @Test
    void allCardsComeBackAtOnce() {
        trials.allCallAtOnce();
    }

    @Test
    void dashboardsStallAndCrowdASmallPool() throws IOException {
        trials.dashboards();
    }

    @Test
    void theDatabaseRestartsAndStaysAway() throws IOException {
        trials.outages();
    }

    @Test
    void theDatabaseHangsWithItsConnectionsOpen() throws IOException {
        trials.freeze();
    }

    @Test
    void theServiceIsKilled() throws IOException {
        trials.kills();
    }

    @Test
    void editsAndFaultsComeAtRandom() {
        trials.randomSteps();
    }
}

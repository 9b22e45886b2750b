package io.signfleet.service.alert;

import static io.signfleet.service.alert.Incident.Finding.DELETED;
import static io.signfleet.service.alert.Incident.Finding.FAULTY;
import static io.signfleet.service.alert.Incident.Finding.NOT_SHOWN;
import static io.signfleet.service.alert.Incident.Finding.SOUND;
import static io.signfleet.service.alert.Incident.Finding.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.alert.Incident.Finding;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncidentTest {
    private static final Pace PACE = new Pace(Duration.ofSeconds(30), Duration.ofMinutes(2), Duration.ofMinutes(5));
    private static final int HOUR = 3600;

    @Test
    void aFaultOpensOnceItHasHeldAndClosesOnceItHasStayedAway() {
        assertThat(story(second -> second < 1000 ? FAULTY : SOUND)).containsExactly("opened 120", "RECOVERED 1300");
    }

    @Test
    void shortFaultsThatAreFarApartAreNeverToldOf() {
        assertThat(story(second -> second % 600 < 100 ? FAULTY : SOUND)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "30, 30", "30, 290", "100, 5", "600, 240"})
    void aLinkThatFlapsForHoursIsOneIncident(int down, int up) {
        assertThat(story(second -> second < 6 * HOUR && second % (down + up) < down ? FAULTY : SOUND))
                .map(event -> event.replaceAll(" .*", ""))
                .containsExactly("opened", "RECOVERED");
    }

    @Test
    void whileNothingIsKnownNeitherWaitRuns() {
        assertThat(story(second -> second < 60 ? FAULTY : second < HOUR ? UNKNOWN : SOUND))
                .isEmpty();
        assertThat(story(second -> second < 200 || second > HOUR ? FAULTY : second < 300 ? SOUND : UNKNOWN))
                .containsExactly("opened 120");
    }

    @Test
    void anHourWithoutTheServiceCountsAsTwoLooks() {
        Instant later = Instant.EPOCH.plusSeconds(HOUR);

        Incident incident =
                Incident.seenAt(Instant.EPOCH).after(FAULTY, later, PACE.watched(Instant.EPOCH, later), PACE);

        assertThat(incident.heldMillis()).isEqualTo(10_000);
        assertThat(incident.openedAt()).isNull();
    }

    @Test
    void aDeletionClosesAtOnceAndAValueThatIsNoLongerShownAfterTheWait() {
        assertThat(story(second -> second < 200 ? FAULTY : DELETED)).containsExactly("opened 120", "DELETED 200");
        assertThat(story(second -> second < 200 ? FAULTY : NOT_SHOWN)).containsExactly("opened 120", "NOT_SHOWN 500");
    }

    /** What people are told, and at which second, of eight hours in which looks find this. */
    private static List<String> story(IntFunction<Finding> findings) {
        List<String> told = new ArrayList<>();
        Incident incident = null;
        for (int second = 0; second < 8 * HOUR; second += (int) PACE.tick().toSeconds()) {
            Instant now = Instant.ofEpochSecond(second);
            if (incident == null) {
                incident = findings.apply(second) == FAULTY ? Incident.seenAt(now) : null;
                continue;
            }
            incident = incident.after(findings.apply(second), now, PACE.tick(), PACE);
            if (now.equals(incident.openedAt())) {
                told.add("opened " + second);
            } else if (incident.closedAt() != null && incident.openedAt() != null) {
                told.add(incident.ending() + " " + second);
            }
            incident = incident.closedAt() == null ? incident : null;
        }
        return told;
    }
}

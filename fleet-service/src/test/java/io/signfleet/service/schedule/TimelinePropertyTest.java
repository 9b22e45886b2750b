package io.signfleet.service.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.schedule.Scenario.Campaign;
import io.signfleet.service.schedule.Timeline.Contender;
import io.signfleet.service.schedule.Timeline.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimelinePropertyTest {
    /** Gives each minute of the range, with the campaigns that the naive model has on. */
    private static void eachMinute(Scenario scenario, BiConsumer<Instant, List<Contender>> action) {
        LocalDateTime reached = LocalDateTime.MIN;
        Instant from = scenario.range.from();
        for (Instant now = from.minus(Duration.ofDays(1));
                now.isBefore(scenario.range.to());
                now = now.plusSeconds(60)) {
            LocalDateTime wall = LocalDateTime.ofInstant(now, scenario.zone);
            reached = wall.isAfter(reached) ? wall : reached;
            if (!now.isBefore(from)) {
                List<Contender> on = new ArrayList<>();
                for (Campaign campaign : scenario.campaigns) {
                    if (isOn(campaign, reached)) {
                        on.add(campaign.contender());
                    }
                }
                action.accept(now, on);
            }
        }
    }

    private static boolean isOn(Campaign campaign, LocalDateTime time) {
        return NaiveModel.isOn(campaign.schedule().windows(), campaign.picked(), time);
    }

    @Property(tries = 300, seed = "2027")
    void theTimelineAgreesWithTheNaiveModelInEveryMinute(@ForAll Random random) {
        var scenario = new Scenario(random);
        List<Stretch> expected = new ArrayList<>();
        eachMinute(scenario, (now, on) -> {
            List<Long> winners = on.stream()
                    .filter(one -> on.stream().noneMatch(other -> other.priority() > one.priority()))
                    .map(Contender::id)
                    .toList();
            Stretch last = expected.isEmpty() ? null : expected.get(expected.size() - 1);
            if (last != null && last.to().equals(now) && last.campaignIds().equals(winners)) {
                expected.set(expected.size() - 1, new Stretch(last.from(), now.plusSeconds(60), winners));
            } else if (!winners.isEmpty()) {
                expected.add(new Stretch(now, now.plusSeconds(60), winners));
            }
        });

        List<Contender> contenders =
                scenario.campaigns.stream().map(Campaign::contender).toList();
        assertThat(Timeline.of(contenders, scenario.zone, scenario.range)).isEqualTo(expected);
    }

    @Property(tries = 30, seed = "2028")
    void thereIsAReasonExactlyWhenACampaignIsOff(@ForAll Random random) {
        var scenario = new Scenario(random);
        Contender contender = scenario.campaigns.get(0).contender();
        eachMinute(
                scenario,
                (now, on) -> assertThat(
                                contender.timing().whyOffAt(now, scenario.zone).isEmpty())
                        .as("on at %s in %s", now, scenario.zone)
                        .isEqualTo(on.contains(contender)));
    }

    @Property(tries = 150, seed = "2029")
    void aWeekRepeatedAsFarAsAllowedIsWhatTheScheduleSays(@ForAll Random random) {
        var scenario = new Scenario(random);
        LocalDate lastKnown = scenario.changeDay;
        for (Campaign campaign : scenario.campaigns) {
            LocalDate through = campaign.contender().timing().weeklyThrough(lastKnown);
            for (int ahead = 1;
                    ahead < Scenario.KNOWN_DAYS && !lastKnown.plusDays(ahead).isAfter(through);
                    ahead++) {
                for (int hour : new int[] {0, 2, 12, 23}) {
                    LocalDateTime time = lastKnown.plusDays(ahead).atTime(LocalTime.of(hour, 0));
                    assertThat(isOn(campaign, time.minusWeeks((ahead + 6) / 7)))
                            .as("%s at %s", campaign.schedule(), time)
                            .isEqualTo(isOn(campaign, time));
                }
            }
        }
    }
}

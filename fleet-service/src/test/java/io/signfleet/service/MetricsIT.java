package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedFleet.Resolver.class)
class MetricsIT {
    private static final Pattern SELECTOR = Pattern.compile("\\b((?:signfleet|process|jvm)_\\w+)(?:\\{([^}]*)})?");

    private final SharedFleet fleet;
    private final Client api;

    MetricsIT(SharedFleet fleet) {
        this.fleet = fleet;
        api = fleet.api();
    }

    @Test
    void whatPeopleAddOrAskForChangesFiguresButMakesNoSeries() {
        Map<String, Double> before = scrape();

        Sign sign = fleet.sign();
        api.put("values/metered", "{'value': '1', 'ttlSeconds': 0}");
        assertThat(api.send("GET", "no/such/route", "").statusCode()).isEqualTo(404);
        assertThat(api.send("BREW", sign.path(), "").statusCode()).isEqualTo(405);
        Map<String, Double> after = scrape();

        assertThat(after.keySet()).isEqualTo(before.keySet()).hasSizeLessThan(150);
        assertThat(sum(after, "signfleet_screens{"))
                .isEqualTo(sum(after, "signfleet_screens_sync{"))
                .isEqualTo(sum(before, "signfleet_screens{") + 1)
                .isEqualTo(api.get("screens?limit=0").get("total").asDouble());
        assertThat(sum(after, "signfleet_values{")).isEqualTo(sum(before, "signfleet_values{") + 1);
        String refusals = "signfleet_requests_seconds_count{status=\"4xx\"}";
        assertThat(after.get(refusals)).isEqualTo(before.get(refusals) + 2);
        assertThat(after).containsEntry("signfleet_database_up", 1.0);
        Fleet.eventually().until(() -> scrape().get("signfleet_alerts_age_seconds") < 5);

        api.delete("values/metered");
        fleet.remove(sign);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grafana-dashboard.json", "prometheus-rules.yaml"})
    void everySeriesThatIsAskedForIsServed(String file) throws IOException {
        String queries = Files.readString(Path.of("../deploy/monitoring", file)).replace("\\\"", "\"");
        Map<String, Double> served = scrape();

        assertThat(SELECTOR.matcher(queries).results())
                .hasSizeGreaterThan(5)
                .allSatisfy(selector ->
                        assertThat(served.keySet()).as(selector.group()).anyMatch(series -> selects(selector, series)));
    }

    private static boolean selects(MatchResult selector, String series) {
        List<String> labels = selector.group(2) == null
                ? List.of()
                : List.of(selector.group(2).split(","));
        return series.replaceAll("\\{.*", "").equals(selector.group(1))
                && labels.stream().allMatch(label -> label.startsWith("job=") || series.contains(label));
    }

    private static double sum(Map<String, Double> series, String start) {
        return series.keySet().stream()
                .filter(name -> name.startsWith(start))
                .mapToDouble(series::get)
                .sum();
    }

    private Map<String, Double> scrape() {
        HttpResponse<String> answer = Client.send(api.authorized("/q/metrics"));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer.body()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
    }
}

package io.signfleet.service.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.signfleet.service.api.Api;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Times the API's answers up to their headers, so that an event stream does not count as slow. */
@Singleton
class RequestMetrics {
    private static final Duration[] BUCKETS = LongStream.of(10, 25, 100, 250, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    /** For 2xx to 5xx. A path or a method would be a label that any client can choose. */
    private final List<Timer> byStatus;

    RequestMetrics(MeterRegistry meters) {
        byStatus = IntStream.rangeClosed(2, 5)
                .mapToObj(hundreds -> Timer.builder("signfleet.requests")
                        .description("Answers of this replica's API")
                        .tag("status", hundreds + "xx")
                        .serviceLevelObjectives(BUCKETS)
                        .register(meters))
                .toList();
    }

    void install(@Observes Router router) {
        router.route(Api.ROOT + "/*").order(Integer.MIN_VALUE).handler(this::time);
    }

    private void time(RoutingContext request) {
        long start = System.nanoTime();
        request.addHeadersEndHandler(
                ignored -> timerOf(request.response()).record(Duration.ofNanos(System.nanoTime() - start)));
        request.next();
    }

    private Timer timerOf(HttpServerResponse response) {
        return byStatus.get(Math.max(0, response.getStatusCode() / 100 - 2));
    }
}

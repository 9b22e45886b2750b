package io.signfleet.service.metrics;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** What is measured of this replica alone. */
@Singleton
class ProcessMetrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private boolean bound;

    @Produces
    @Singleton
    PrometheusMeterRegistry registry() {
        return registry;
    }

    /** Blocks. The JVM's gauges are set up at the first call, so that a service which nobody scrapes starts sooner. */
    synchronized String scrape() {
        if (!bound) {
            Stream.of(new JvmMemoryMetrics(), new ProcessorMetrics(), new FileDescriptorMetrics(), new UptimeMetrics())
                    .forEach(binder -> binder.bindTo(registry));
            bound = true;
        }
        return registry.scrape();
    }
}

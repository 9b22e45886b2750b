package io.signfleet.service.discovery;

import io.quarkus.runtime.StartupEvent;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.search.Found;
import io.signfleet.drivers.search.Search;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.node.Calls;
import io.signfleet.service.settings.Settings;
import io.signfleet.transport.Doorman;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;

/** Opens the port on which cards dial in, and lists those that no screen has. */
@ApplicationScoped
class DialIn {
    private static final Logger LOG = Logger.getLogger(DialIn.class);

    private static final Duration IDLE = Duration.ofHours(1);

    private final Database database;
    private final SharedLinks shared;
    private final Alarm alarm;

    /** They are stored together, or a crowd of callers would take all of the database's connections. */
    private final List<Found> unlisted = new ArrayList<>();

    DialIn(Database database, SharedLinks shared) {
        this.database = database;
        this.shared = shared;
        alarm = new Alarm(shared.loop().owner(), this::store);
    }

    void open(@Observes StartupEvent event, Settings settings, Calls calls) {
        if (settings.node().isSerialNode()) {
            settings.dialIn()
                    .ifPresent(unused -> LOG.warn("A serial node serves only its ports, so no card can dial in here."));
            return;
        }
        settings.dialIn().ifPresent(address -> {
            List<Doorman> doormen = Models.drivers().stream()
                    .flatMap(driver -> driver.doormen().stream())
                    .toList();
            shared.links().onCall(calls::note);
            shared.links().onStranger(this::list);
            int port = shared.links()
                    .listen(address.getHostString(), address.getPort(), doormen)
                    .await()
                    .indefinitely();
            LOG.infof("Cards can dial in on %s:%d", address.getHostString(), port);
        });
    }

    private void list(LinkAddress caller) {
        new Search(shared.links(), Models.drivers())
                .at(caller)
                .subscribe()
                .with(
                        found -> shared.loop().runOnContext(ignored -> found.ifPresent(this::queue)),
                        failure ->
                                LOG.warnf("%s was not listed, and will be when it calls again: %s", caller, failure));
    }

    private void queue(Found card) {
        unlisted.add(card);
        alarm.ringWithin(Duration.ZERO);
    }

    private Uni<Duration> store() {
        List<Found> batch = List.copyOf(unlisted);
        unlisted.clear();
        if (batch.isEmpty()) {
            return Uni.createFrom().item(IDLE);
        }
        return database.edit(Topic.FOUND, tx -> Sightings.record(tx, batch))
                .onFailure()
                .invoke(failure -> LOG.warnf(
                        "%d cards were not listed, and will be when they call again: %s", batch.size(), failure))
                .onFailure()
                .recoverWithNull()
                .replaceWith(IDLE);
    }
}

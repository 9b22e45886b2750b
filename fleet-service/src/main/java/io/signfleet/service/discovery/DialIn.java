package io.signfleet.service.discovery;

import io.quarkus.runtime.StartupEvent;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.search.Search;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.node.Calls;
import io.signfleet.service.settings.Settings;
import io.signfleet.transport.Doorman;
import io.signfleet.transport.LinkAddress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.jboss.logging.Logger;

/** Opens the port on which cards dial in, and lists those that no screen has. */
@ApplicationScoped
class DialIn {
    private static final Logger LOG = Logger.getLogger(DialIn.class);

    private final Database database;
    private final SharedLinks shared;

    DialIn(Database database, SharedLinks shared) {
        this.database = database;
        this.shared = shared;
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
                .call(found -> database.edit(
                        Topic.FOUND, tx -> Sightings.record(tx, found.stream().toList())))
                .subscribe()
                .with(
                        done -> {},
                        failure ->
                                LOG.warnf("%s was not listed, and will be when it calls again: %s", caller, failure));
    }
}

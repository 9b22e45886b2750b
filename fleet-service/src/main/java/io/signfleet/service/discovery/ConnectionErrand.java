package io.signfleet.service.discovery;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.search.Search;
import io.signfleet.service.discovery.ConnectionTestResource.AnsweringCard;
import io.signfleet.service.discovery.ConnectionTestResource.ConnectionTest;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.node.Errand;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Asks who is on a link, from the node that serves it. */
@Singleton
class ConnectionErrand implements Errand<ConnectionErrand.TestConnection, ConnectionTest> {
    record TestConnection(String model, String link, int address) {}

    private final SharedLinks shared;

    ConnectionErrand(SharedLinks shared) {
        this.shared = shared;
    }

    @Override
    public Class<TestConnection> question() {
        return TestConnection.class;
    }

    @Override
    public Class<ConnectionTest> answer() {
        return ConnectionTest.class;
    }

    @Override
    public Uni<ConnectionTest> run(TestConnection test) {
        Driver family = Models.family(Models.named(test.model).family());
        return new Search(shared.links(), Models.drivers())
                .check(LinkAddress.parse(test.link), family, test.address)
                .map(found -> found.map(card -> new ConnectionTest(AnsweringCard.of(card), null))
                        .orElse(new ConnectionTest(
                                null,
                                "No card answered on " + test.link
                                        + ". Check its power and cable, address and model.")))
                .onFailure(CardException.class)
                .recoverWithItem(failure -> new ConnectionTest(null, failure.getMessage()));
    }
}

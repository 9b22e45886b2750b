package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.node.Errand;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Shows a name on a found card, from the node that serves its link. It answers once the name is gone again. */
@Singleton
class IdentifyErrand implements Errand<IdentifyErrand.ShowName, Boolean> {
    /** A card that has not told its size is taken to be this large. */
    private static final Panel SMALL = new Panel(64, 16, Colors.MONO);

    record ShowName(FoundCard card, String name, int seconds) {
        /** Refuses what the card could not show. */
        ShowName checked() {
            Models.named(card.model()).check(action(), panel());
            return this;
        }

        private Action action() {
            return new Action.Identify(name, seconds);
        }

        private Panel panel() {
            return new Panel(
                    requireNonNullElse(card.width(), SMALL.width()),
                    requireNonNullElse(card.height(), SMALL.height()),
                    requireNonNullElse(card.colors(), SMALL.colors()));
        }
    }

    private final SharedLinks shared;
    private final Clock clock;

    IdentifyErrand(SharedLinks shared, Clock clock) {
        this.shared = shared;
        this.clock = clock;
    }

    @Override
    public Class<ShowName> question() {
        return ShowName.class;
    }

    @Override
    public Class<Boolean> answer() {
        return Boolean.class;
    }

    @Override
    public Uni<Boolean> run(ShowName show) {
        return shared.links()
                .borrow(
                        LinkAddress.parse(show.card.link()),
                        link -> Models.named(show.card.model())
                                .attach(link, show.card.address(), show.panel(), clock)
                                .perform(show.action(), Priority.OPERATOR, percent -> {}))
                .replaceWith(true)
                .onFailure(CardException.class)
                .transform(failure -> new ProblemException(Problem.of(502, String.valueOf(failure.getMessage()))));
    }
}

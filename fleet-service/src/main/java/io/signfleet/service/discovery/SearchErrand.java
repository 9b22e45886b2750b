package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.drivers.Models;
import io.signfleet.drivers.search.Found;
import io.signfleet.drivers.search.Search;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.node.Errand;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs one node's part of a search, and records what it finds as it finds it. Answers with its problem, or with nothing. */
@Singleton
class SearchErrand implements Errand<SearchErrand.SearchPart, String> {
    /** @param endpoints of a range, those that are this node's */
    record SearchPart(long searchId, SearchInput input, List<String> endpoints) {}

    private record Owner(
            String model, int address, @Nullable String identity) {}

    private final Database database;
    private final SharedLinks shared;

    SearchErrand(Database database, SharedLinks shared) {
        this.database = database;
        this.shared = shared;
    }

    @Override
    public Class<SearchPart> question() {
        return SearchPart.class;
    }

    @Override
    public Class<String> answer() {
        return String.class;
    }

    @Override
    public Uni<String> run(SearchPart part) {
        return cards(part)
                .onOverflow()
                .buffer(SearchInput.MAX_ENDPOINTS * 8)
                .call(card -> database.edit(
                        Topic.FOUND,
                        tx -> Sightings.record(tx, List.of(card))
                                .chain(() ->
                                        tx.update("update search set found = found + 1 where id = ?1", part.searchId))))
                .onItem()
                .ignoreAsUni()
                .replaceWith("")
                .onFailure()
                .recoverWithItem(SearchErrand::problemOf);
    }

    static String problemOf(Throwable failure) {
        return requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private Multi<Found> cards(SearchPart part) {
        SearchInput input = part.input;
        var search = new Search(shared.links(), input.drivers());
        return switch (input.type()) {
            case UDP -> search.byUdp(input.udpAddress(), input.udpPort());
            case RANGE ->
                search.atEach(part.endpoints.stream()
                        .map(endpoint -> (LinkAddress.Tcp) LinkAddress.parse(endpoint))
                        .toList());
            case BUS -> onBus(search, input.bus(), input);
        };
    }

    private Multi<Found> onBus(Search search, LinkAddress bus, SearchInput input) {
        return database.transact(tx -> tx.rows(Owner.class, """
                        select s.model, s.address, st.identity from screen s join screen_state st on st.screen_id = s.id
                        where endpoint(s.link) = ?1
                        """, bus.endpoint()))
                .onItem()
                .transformToMulti(owners -> search.onBus(
                        bus,
                        input.firstAddress(),
                        input.lastAddress(),
                        driver -> owners.stream()
                                .filter(owner ->
                                        Models.named(owner.model).family().equals(driver.family()))
                                .collect(Collectors.toMap(
                                        Owner::address,
                                        owner -> Optional.ofNullable(owner.identity),
                                        (one, other) -> one))));
    }
}

package io.signfleet.service.discovery;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/searches")
@Tag(name = "Search")
class SearchResource {
    private final Database database;
    private final Searches searches;

    SearchResource(Database database, Searches searches) {
        this.database = database;
        this.searches = searches;
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "createSearch", summary = "Look for cards; those that are new appear under /found")
    public Uni<SearchRun> create(@NotNull @Valid SearchInput body) {
        return searches.start(body);
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listSearches", summary = "List searches, newest first")
    public Uni<Page<SearchRun>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(SearchRun.class, paging, SearchRun.SELECT + "order by id desc"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "getSearch", summary = "Get a search")
    public Uni<SearchRun> get(long id) {
        return database.transact(tx -> SearchRun.load(tx, id));
    }
}

package io.signfleet.service.api;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;

/** Which part of a list is asked for. */
public record Paging(
        @QueryParam("limit") @DefaultValue("100") @Min(0) @Max(10_000)
        int limit,

        @QueryParam("offset") @DefaultValue("0") @Min(0) int offset) {

    public <T> Page<T> cut(List<T> all) {
        return new Page<>(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}

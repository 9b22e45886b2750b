import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Schemas } from "../api/types";

/** What each live value reads: the fleet's, or else some screen's own. */
export function useValues() {
  return useQuery({
    queryKey: ["values", "for-programs"],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/values", { params: { query: { limit: 10_000 } }, signal })),
    select: readingsOf,
  });
}

function readingsOf({ items, total }: Schemas["PageLiveValue"]) {
  const fleetLast = items.toSorted((a, b) => Number(a.screenId === null) - Number(b.screenId === null));
  return { byName: new Map(fleetLast.map(({ name, value }) => [name, value])), complete: items.length >= total };
}

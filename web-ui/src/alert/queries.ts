import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Schemas } from "../api/types";

export type Alert = Schemas["Alert"];
export type Channel = Schemas["Channel"];

export function useAlerts(only: "open" | "closed", page: { limit: number; offset: number }) {
  return useQuery({
    queryKey: ["alerts", only, page],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/alerts", { params: { query: { only, ...page } }, signal })),
    placeholderData: keepPreviousData,
  });
}

/** There are at most 20, which is one page. */
export function useChannels() {
  return useQuery({
    queryKey: ["alerts", "channels"],
    queryFn: async ({ signal }) => (await bodyOf(api.GET("/api/v1/channels", { signal }))).items,
  });
}

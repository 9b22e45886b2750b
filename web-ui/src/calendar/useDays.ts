import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";

export function useDays(id: number, from: string, to: string, { enabled = true } = {}) {
  return useQuery({
    queryKey: ["calendars", "days", id, from, to],
    queryFn: async ({ signal }) => {
      const params = { path: { id }, query: { from, to } };
      return (await bodyOf(api.GET("/api/v1/calendars/{id}/days", { params, signal }))).items;
    },
    enabled,
  });
}

import { useQuery } from "@tanstack/react-query";
import { compareNames } from "../language/format";
import { api, bodyOf } from "./client";
import { allPages } from "./paging";
import type { Topic } from "./queryClient";

const ALL = { limit: 10_000 };

type Options = { params: { query: { limit: number; offset: number } }; signal: AbortSignal };

/** A whole list, by name. */
function useList<T extends { id: number; name: string }>(
  topic: Topic,
  name: string,
  fetchPage: (options: Options) => Promise<{ items: T[]; total: number }>,
) {
  return useQuery({
    queryKey: [topic, name],
    queryFn: async ({ signal }) => {
      const items = await allPages((query) => fetchPage({ params: { query }, signal }));
      return items.sort((a, b) => compareNames(a.name, b.name));
    },
  });
}

export const useGroups = () => useList("groups", "all", (options) => bodyOf(api.GET("/api/v1/groups", options)));
export const usePrograms = () => useList("programs", "all", (options) => bodyOf(api.GET("/api/v1/programs", options)));
export const useCampaigns = () =>
  useList("campaigns", "all", (options) => bodyOf(api.GET("/api/v1/campaigns", options)));
export const useCalendars = () =>
  useList("calendars", "all", (options) => bodyOf(api.GET("/api/v1/calendars", options)));
export const usePlans = () => useList("plans", "all", (options) => bodyOf(api.GET("/api/v1/plans", options)));
export const useUsers = () => useList("access", "users", (options) => bodyOf(api.GET("/api/v1/users", options)));
export const useTokens = () => useList("access", "tokens", (options) => bodyOf(api.GET("/api/v1/tokens", options)));

/** Those that are on, newest first. */
export function useEmergencies() {
  return useQuery({
    queryKey: ["emergencies", "all"],
    queryFn: ({ signal }) => allPages((query) => bodyOf(api.GET("/api/v1/emergencies", { params: { query }, signal }))),
  });
}

export function useModels() {
  return useQuery({
    queryKey: ["fixed", "models"],
    queryFn: async () => (await bodyOf(api.GET("/api/v1/models", { params: { query: ALL } }))).items,
  });
}

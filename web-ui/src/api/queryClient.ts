import { QueryClient } from "@tanstack/react-query";
import { isRefusal } from "./problem";

export const TOPICS = [
  "screens",
  "groups",
  "programs",
  "campaigns",
  "calendars",
  "plans",
  "emergencies",
  "values",
  "jobs",
  "found",
  "access",
  "alerts",
  "nodes",
] as const;

export type Topic = (typeof TOPICS)[number];

declare module "@tanstack/react-query" {
  interface Register {
    /** A key starts with the topic whose events make it stale. No event does that to what is fixed. */
    queryKey: readonly [Topic | "fixed", ...unknown[]];
  }
}

const RECOVERY_MS = 5000;

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // Events say when something is stale.
      staleTime: Number.POSITIVE_INFINITY,
      retry: (failures, error) => failures < 1 && !isRefusal(error),
      refetchInterval: ({ state }) => (state.error && !isRefusal(state.error) ? RECOVERY_MS : false),
      // A browser with no internet calls itself offline, even when the service is on the same machine.
      networkMode: "always",
    },
    mutations: { networkMode: "always" },
  },
});

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";

export const REPORTS = ["screens", "campaigns", "plays"] as const;

export type Report = (typeof REPORTS)[number];

/** What a report is about, as the API takes it. */
export interface Scope {
  from: string;
  to: string;
  screenId: number | undefined;
  campaignId: number | undefined;
}

export const PAGE_SIZE = 25;

/** The record grows with time, not with events, and adding it up is too much work to do at each of those. */
const BY_THE_CLOCK = { staleTime: 0, refetchInterval: 30_000 };

type Options = { params: { query: Scope & { limit: number; offset: number } }; signal: AbortSignal };

function useWhole<T>(
  report: Report,
  scope: Scope,
  fetchPage: (options: Options) => Promise<{ items: T[]; total: number }>,
) {
  return useQuery({
    queryKey: ["fixed", "report", report, scope],
    queryFn: ({ signal }) =>
      allPages(async (page) => {
        const { items, total } = await fetchPage({ params: { query: { ...scope, ...page } }, signal });
        return { items: items.map((row, i) => ({ ...row, id: page.offset + i })), total };
      }),
    ...BY_THE_CLOCK,
  });
}

export const useUptimes = (scope: Scope) =>
  useWhole("screens", scope, (options) => bodyOf(api.GET("/api/v1/reports/screens", options)));
export const useCampaignPlays = (scope: Scope) =>
  useWhole("campaigns", scope, (options) => bodyOf(api.GET("/api/v1/reports/campaigns", options)));
export const usePlays = (scope: Scope) =>
  useWhole("plays", scope, (options) => bodyOf(api.GET("/api/v1/reports/plays", options)));

/** A whole fleet has too many stretches to fetch at once. */
export function usePageOfPlays(scope: Scope, offset: number) {
  const query = { ...scope, offset, limit: PAGE_SIZE };
  return useQuery({
    queryKey: ["fixed", "report", "page of plays", query],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/reports/plays", { params: { query }, signal })),
    placeholderData: keepPreviousData,
    ...BY_THE_CLOCK,
  });
}

export function csvAddress(report: Report, scope: Scope): string {
  const given = Object.entries(scope).filter(([, value]) => value !== undefined);
  return `/api/v1/reports/${report}.csv?${new URLSearchParams(given)}`;
}

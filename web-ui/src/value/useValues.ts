import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { api, bodyOf } from "../api/client";
import { useCampaigns, usePrograms } from "../api/lists";
import { allPages } from "../api/paging";
import { useScreens } from "../api/screens";
import { type LiveValue, type Row, rowsOf } from "./rows";

/** Values may change without pause. The list rests between two fetches, and the longer it is, the longer it rests. */
function restMillis(count: number): number {
  return Math.max(700, count / 2);
}

/** All values, or the fleet's and one screen's. */
export function useValues(screenId: number | undefined) {
  return useQuery({
    queryKey: ["values", "list", screenId],
    queryFn: async ({ client, queryKey, signal }): Promise<LiveValue[]> => {
      const before = client.getQueryState<LiveValue[]>(queryKey);
      if (before?.data) {
        const rest = before.dataUpdatedAt + restMillis(before.data.length) - Date.now();
        await new Promise((resolve) => setTimeout(resolve, rest));
      }
      return allPages(async (page) => {
        const query = { ...page, screenId };
        const { items, total } = await bodyOf(api.GET("/api/v1/values", { params: { query }, signal }));
        return { items: items.map((live, i) => ({ ...live, id: page.offset + i })), total };
      });
    },
    // An old copy would be taken for what is live, and a form would open on it.
    gcTime: 0,
  });
}

/** For one screen, a name is missed only by the programs that it should show now or fall back on. */
export function useRows(values: readonly LiveValue[], screenId: number | undefined): Row[] {
  const programs = usePrograms().data;
  const campaigns = useCampaigns().data;
  const screen = useScreens().data?.find(({ id }) => id === screenId);
  return useMemo(() => {
    const showing = campaigns?.filter(({ id }) => screen?.state.campaignIds.includes(id)) ?? [];
    const due = [screen?.fallbackProgramId, ...showing.map(({ programId }) => programId)];
    return rowsOf(values, programs ?? [], ({ id }) => !screen || due.includes(id));
  }, [values, programs, campaigns, screen]);
}

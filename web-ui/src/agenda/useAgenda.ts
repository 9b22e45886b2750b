import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { useCalendars, useGroups } from "../api/lists";
import type { Range, View } from "./days";
import { layOut } from "./entries";

/** With neither, it is all screens. */
export interface Subject {
  screenId?: number;
  groupId?: number;
}

/** The answer carries what it was asked for, as it stays in view while the next one loads. */
export function useAgenda(subject: Subject, shown: { view: View; day: string; range: Range }, zones: string[]) {
  const groups = useGroups();
  const calendars = useCalendars();
  return useQuery({
    // Groups and calendars change an agenda too, though no campaign changes with them.
    queryKey: ["campaigns", "agenda", subject, shown, zones, groups.dataUpdatedAt, calendars.dataUpdatedAt],
    enabled: !groups.isPending && !calendars.isPending,
    placeholderData: keepPreviousData,
    queryFn: async ({ signal }) => {
      const query = { ...subject, ...shown.range };
      const { items, total, screens } = await bodyOf(api.GET("/api/v1/agenda", { params: { query }, signal }));
      return {
        ...shown,
        ...layOut(items, shown.range),
        setting: { screens, names: new Map(items.map(({ campaignId, name }) => [campaignId, name])) },
        cutAt: total > items.length ? items.at(-1)?.from : undefined,
      };
    },
  });
}

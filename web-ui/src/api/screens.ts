import { queryOptions, useQuery } from "@tanstack/react-query";
import { compareNames } from "../language/format";
import { api, bodyOf } from "./client";
import type { Schemas, Screen } from "./types";

type Changes = Schemas["ScreenChanges"];

interface Copy {
  screens: readonly Screen[];
  cursor: number;
}

const KEY = ["screens", "all"] as const;

export const allScreens = queryOptions({
  queryKey: KEY,
  queryFn: ({ client, signal }) =>
    catchUp(client.getQueryData<Copy>(KEY), (after) =>
      bodyOf(api.GET("/api/v1/screens/changes", { params: { query: { after } }, signal })),
    ),
  select: screensOf,
  structuralSharing: false,
});

/** Every screen, by name. Only changes are fetched, and a screen that has none keeps its identity, and is not redrawn. */
export function useScreens() {
  return useQuery(allScreens);
}

export async function catchUp(
  copy: Copy | undefined,
  fetchChanges: (after: number | undefined) => Promise<Changes>,
): Promise<Copy> {
  const { items, total, cursor } = await fetchChanges(copy?.cursor);
  const before = copy?.screens ?? [];
  const merged = new Map([...before, ...items].map((screen) => [screen.id, screen]));
  if (copy && merged.size !== total) {
    return catchUp(undefined, fetchChanges);
  }
  const screens = items.length === 0 ? before : [...merged.values()].sort((a, b) => compareNames(a.name, b.name));
  return { screens, cursor };
}

function screensOf(copy: Copy): readonly Screen[] {
  return copy.screens;
}

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Film, Schemas, Screen, Zone } from "../api/types";
import { createBatcher } from "./batcher";

/** A kind of screen to draw on. A screen is one. */
export type Display = Schemas["DisplayInput"];

const MOST_SCREENS = 100;
const MOST_DISPLAYS = 32;
const SOONEST_MS = 300;
const LATEST_MS = 600_000;

const loadFilm = createBatcher<Film>(MOST_SCREENS, async (screenIds) => {
  const { items } = await bodyOf(api.POST("/api/v1/films/screens", { body: { screenIds } }));
  return new Map(items.flatMap(({ screenIds: alike, film }) => alike.map((id) => [id, film] as const)));
});

/** How long until a clock, a timer or a value in it changes by itself. */
function lifeOf(film: Film | null | undefined): number {
  return Math.min(Math.max(film?.staleInMillis ?? LATEST_MS, SOONEST_MS), LATEST_MS);
}

/** What a screen has confirmed, kept current. All the screens in view share a request. */
export function useScreenFilm({ id, state: { preview, connection } }: Screen) {
  return useQuery({
    // Only a preview with values in it names its screen.
    queryKey: [preview?.includes("screenId=") ? "values" : "fixed", "film", id, preview, connection === "offline"],
    queryFn: ({ signal }) => loadFilm(id, signal),
    enabled: preview !== null,
    placeholderData: keepPreviousData,
    staleTime: ({ state }) => lifeOf(state.data),
    refetchInterval: ({ state }) => (state.error ? 5000 : lifeOf(state.data)),
    gcTime: 60_000,
  });
}

/** Zones that need not be saved, on each display: a film, or why it cannot show them. What none could show is an error. */
export function useDraftFilms(zones: readonly Zone[], displays: readonly Display[]) {
  const body = { zones: [...zones], displays: displays.slice(0, MOST_DISPLAYS) };
  return useQuery({
    queryKey: [JSON.stringify(zones).includes("{{") ? "values" : "fixed", "draft", body],
    queryFn: async ({ signal }) => (await bodyOf(api.POST("/api/v1/films/draft", { body, signal }))).items,
    enabled: zones.length > 0 && displays.length > 0,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data ? Math.min(...state.data.map(({ film }) => lifeOf(film))) : false),
    gcTime: 10_000,
  });
}

/** The kinds among some screens, the commonest first, each with its screens. */
export function displaysOf(screens: readonly Screen[]): { display: Display; screens: Screen[] }[] {
  const kinds = new Map<string, { display: Display; screens: Screen[] }>();
  for (const screen of screens) {
    const { id, model, width, height, colors, timeZone } = screen;
    const key = [model, width, height, colors].join();
    const kind = kinds.get(key) ?? { display: { model, width, height, colors, timeZone, screenId: id }, screens: [] };
    kinds.set(key, kind).get(key)?.screens.push(screen);
  }
  return [...kinds.values()].sort((a, b) => b.screens.length - a.screens.length);
}

import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { ApiError, isRefusal } from "../api/problem";
import type { Zone } from "../api/types";
import { translate } from "../language/phrasebook";
import type { Display } from "../led/films";
import { drawable, merged, ofColors, ofLacks, ofTrial, ofValues, refusal, type Trial } from "./findings";
import { type Kind, keyOf } from "./kinds";
import { useValues } from "./useValues";

const PAUSE_MS = 350;
/** The service's limits on one request. */
const MOST_DISPLAYS = 32;
const MOST_PIXELS = 8_000_000;

/** What is wrong with some zones, or worth knowing, on every kind of screen. */
export function useFindings(zones: readonly Zone[], kinds: readonly Kind[], triedToSave: boolean) {
  const [settled] = useDebouncedValue(zones, PAUSE_MS);
  const displays = kinds.map(({ display }) => display);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["fixed", "trials", settled, displays],
    queryFn: ({ signal }) => tryOut(drawable(settled), displays, signal),
    placeholderData: keepPreviousData,
    gcTime: 10_000,
  });
  const values = useValues().data;

  const ofService = data
    ? [
        ...data.refusals.map((each) => refusal(each, data.sent.places)),
        ...kinds.flatMap((kind) => {
          const trial = data.trials[keyOf(kind.display)];
          return trial ? ofTrial(trial, kind, data.sent) : [];
        }),
      ]
    : [];
  const findings = merged([
    ...ofLacks(zones, triedToSave),
    ...ofService.filter(({ zone }) => zone === null || zone < zones.length),
    ...ofColors(zones, kinds),
    ...(values?.complete ? ofValues(zones, new Set(values.byName.keys())) : []),
  ]);
  return { findings, checking: settled !== zones || isPlaceholderData || !data, error };
}

async function tryOut(sent: ReturnType<typeof drawable>, displays: Display[], signal: AbortSignal) {
  const trials: Record<string, Trial> = {};
  const largest = Math.max(1, ...displays.map(({ width, height }) => width * height));
  const atOnce = Math.max(1, Math.min(MOST_DISPLAYS, Math.floor(MOST_PIXELS / largest)));
  try {
    for (let from = 0; from < displays.length && sent.zones.length > 0; from += atOnce) {
      const body = { zones: sent.zones, displays: displays.slice(from, from + atOnce) };
      const { items } = await bodyOf(api.POST("/api/v1/films/draft", { body, signal }));
      body.displays.forEach((display, i) => {
        const { film, misfit } = items[i] ?? {};
        trials[keyOf(display)] = {
          misfit: misfit ? { ...misfit, message: translate(misfit.message) } : null,
          reels: film?.scenes[0]?.reels ?? [],
        };
      });
    }
  } catch (error) {
    if (error instanceof ApiError && isRefusal(error) && error.errors.length > 0) {
      return { sent, trials, refusals: error.errors };
    }
    throw error;
  }
  return { sent, trials, refusals: [] };
}

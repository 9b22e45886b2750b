import { useCallback, useLayoutEffect, useRef, useState } from "react";
import type { Screen } from "../api/types";
import { NOTHING, toggle, withAll } from "./selection";

export type Toggle = (id: number, asRange: boolean) => void;

/** It outlasts a change of filter, so that screens can be gathered from several searches. */
export function useSelection(shown: readonly Screen[]) {
  const [selection, setSelection] = useState(NOTHING);

  // Through a ref, as a new function at each change of the list would redraw every card.
  const latest = useRef(shown);
  useLayoutEffect(() => {
    latest.current = shown;
  });
  const onToggle = useCallback<Toggle>((id, asRange) => {
    const order = asRange ? idsOf(latest.current) : [];
    setSelection((before) => toggle(before, id, order));
  }, []);

  return {
    ids: selection.ids,
    onToggle,
    setShown: (selected: boolean) => setSelection(withAll(selection, idsOf(shown), selected)),
    clear: () => setSelection(NOTHING),
  };
}

export function idsOf(screens: readonly Screen[]): number[] {
  return screens.map(({ id }) => id);
}

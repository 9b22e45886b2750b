import { useCan } from "../api/rights";
import type { Model, Screen } from "../api/types";
import { type Action, actionsFor } from "./catalog";

/** What all these screens can do, and this user may ask of them. */
export function useActions(screens: readonly Screen[], models: readonly Model[] | undefined): Action[] {
  const administers = useCan("administer");
  return actionsFor(screens, models ?? []).filter(({ danger }) => administers || danger === undefined);
}

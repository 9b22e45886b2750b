import type { Screen } from "../api/types";

/** How far an emergency has got on the screens of its target. A screen shows only the newest that it has. */
export function reachOf(id: number, screens: readonly Screen[]) {
  const covered = screens.filter(({ state }) => (state.emergencyId ?? 0) > id).length;
  const own = screens.filter(({ state }) => state.emergencyId === id);
  return {
    total: screens.length - covered,
    confirmed: own.filter(({ state }) => state.sync === "in-sync").length,
    failed: own.filter(({ state }) => state.sync === "failed").length,
    covered,
  };
}

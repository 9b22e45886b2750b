import type { Screen } from "../api/types";

/**
 * How far an emergency has got on the screens of its target. A screen shows only the newest that it has.
 * Brightness and power count towards a screen's sync, so one that is out of sync may still have been `delivered` to.
 */
export function reachOf(id: number, screens: readonly Screen[], delivered: ReadonlySet<number | null> = new Set()) {
  const covered = screens.filter(({ state }) => (state.emergencyId ?? 0) > id).length;
  const own = screens.filter(({ state }) => state.emergencyId === id);
  // A card that has lost its content since has no preview.
  const lacking = own.filter(({ id, state }) => state.sync !== "in-sync" && !(delivered.has(id) && state.preview));
  return {
    total: screens.length - covered,
    confirmed: own.length - lacking.length,
    failed: lacking.filter(({ state }) => state.sync === "failed").length,
    covered,
  };
}

import type { Screen } from "../api/types";

/** A healthy screen for tests, but for what `state` says. */
export function testScreen(id: number, name: string, state: Partial<Screen["state"]> = {}): Screen {
  return {
    id,
    name,
    model: "BX-6K2",
    link: "tcp://127.0.0.1:5005",
    address: id,
    width: 128,
    height: 32,
    colors: "red-green",
    timeZone: "UTC",
    tags: ["north"],
    fallbackProgramId: null,
    latitude: null,
    longitude: null,
    version: "1",
    state: {
      connection: "online",
      since: null,
      sync: "in-sync",
      problem: null,
      identity: null,
      panelOn: true,
      brightness: 100,
      campaignIds: [],
      emergencyId: null,
      preview: null,
      coveredUntil: null,
      brightnessPlanId: null,
      powerPlanId: null,
      overrides: [],
      flash: { writes: 0, writesToday: 0, dailyBudget: 100, warning: false },
      clock: { aheadSeconds: 0, correctedAt: null, wasAheadSeconds: null },
      ...state,
    },
  };
}

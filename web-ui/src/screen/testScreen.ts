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
    state: {
      emergencyId: null,
      coveredUntil: null,
      brightnessPlanId: null,
      powerPlanId: null,
      overrides: [],
      flash: { writes: 0, writesToday: 0, dailyBudget: 100, warning: false },
      connection: "online",
      since: null,
      sync: "in-sync",
      problem: null,
      identity: null,
      panelOn: true,
      brightness: 100,
      campaignIds: [],
      preview: null,
      ...state,
    },
  };
}

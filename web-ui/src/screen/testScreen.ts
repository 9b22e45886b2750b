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
    state: {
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

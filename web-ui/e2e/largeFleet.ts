import { setTimeout as pause } from "node:timers/promises";
import { expect } from "@playwright/test";
import type { Schemas, Screen, Zone } from "../src/api/types";
import { Fleet } from "./fleet";
import { type Launched, launch } from "./launch";
import { withService } from "./stack";

export const SIGNS = Number(process.env.SIGNS ?? 5000);

const CARDS_A_SIMULATOR = 2500;
const REQUESTS_AT_ONCE = 8;
const DISTRICTS = 10;
const TICK_MS = 2000;

/** A screen's kind and district decide its campaign, so that neighbours on the wall differ. */
const KINDS: { name: string; zone: (district: number) => Zone }[] = [
  { name: "Car park", zone: (district) => ({ type: "text", text: `P${district} {{free}} free`, color: "green" }) },
  { name: "Clock", zone: () => ({ type: "clock", color: "yellow" }) },
  {
    name: "Notice",
    zone: (district) => ({ type: "text", text: `District ${district}: the market opens on Saturday at 8` }),
  },
  { name: "Shop", zone: (district) => ({ type: "text", pages: [`Open till ${district + 12}`, "欢迎光临"] }) },
  { name: "Stop", zone: (district) => ({ type: "text", text: `Line ${district + 1}`, color: "yellow" }) },
];

type Use = (fleet: Fleet, address: string, screenIds: number[]) => Promise<void>;

/**
 * `SIGNS` screens on simulated cards, all in sync. A fifth of them show a value that keeps changing.
 * `E2E_SERVICE` names a service that runs already, which is emptied.
 */
export async function withLargeFleet(use: Use): Promise<void> {
  const simulators: Launched[] = [];
  const cards: Schemas["ScreenInput"][] = [];
  try {
    for (let left = SIGNS; left > 0; left -= CARDS_A_SIMULATOR) {
      const count = String(Math.min(left, CARDS_A_SIMULATOR));
      const args = ["simulate", "--count", count, "--port", "0", "--control-port", "0"];
      const onLine = (line: string) => line.startsWith("{") && cards.push(JSON.parse(line));
      simulators.push(await launch(args, {}, /Control them at (\S+)\s/, onLine));
    }
    await expect.poll(() => cards.length).toBe(SIGNS);

    const run = async (service: string) => {
      const fleet = new Fleet({ service, cards: "" });
      await fleet.empty();
      const screenIds = await fill(fleet, cards);
      await whileTicking(fleet, () => use(fleet, service, screenIds));
    };
    await (process.env.E2E_SERVICE ? run(process.env.E2E_SERVICE) : withService(["serve"], {}, run));
  } finally {
    await Promise.all(simulators.map(({ stop }) => stop()));
  }
}

async function fill(fleet: Fleet, cards: Schemas["ScreenInput"][]): Promise<number[]> {
  const ids: number[] = [];
  const queue = cards.entries();
  const add = async () => {
    for (const [i, card] of queue) {
      const name = `${String(i + 1).padStart(4, "0")} ${KINDS[i % KINDS.length]?.name}`;
      ids[i] = (await fleet.api("POST", "screens", { ...card, name })).id;
    }
  };
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, add));

  await fleet.api("PUT", "values/free", { value: "100" });
  for (let district = 0; district < DISTRICTS; district++) {
    for (const [kind, { name, zone }] of KINDS.entries()) {
      const screenIds = ids.filter((_, i) => i % (DISTRICTS * KINDS.length) === district * KINDS.length + kind);
      const program = await fleet.api("POST", "programs", { name: `${name} ${district}`, zones: [zone(district)] });
      await fleet.api("POST", "campaigns", {
        name: `${name} ${district}`,
        programId: program.id,
        target: { screenIds },
      });
    }
  }
  const behind = async () => (await fleet.list<Screen>("screens")).filter(({ state }) => state.sync !== "in-sync");
  await expect.poll(async () => (await behind()).length, { intervals: [2000] }).toBe(0);
  return ids;
}

async function whileTicking(fleet: Fleet, use: () => Promise<void>): Promise<void> {
  let ticking = true;
  const tick = async () => {
    for (let free = 0; ticking; free++) {
      await fleet.api("PUT", "values/free", { value: String(free % 1000) });
      await pause(TICK_MS);
    }
  };
  await Promise.all([
    tick(),
    use().finally(() => {
      ticking = false;
    }),
  ]);
}

import { expect, test } from "vitest";
import type { Campaign } from "../api/types";
import { testScreen } from "../screen/testScreen";
import { MOST_NAME, matches, nameForCopy } from "./names";
import { usageOf } from "./usage";

test("a program reaches its campaigns' screens and those that fall back on it, each once", () => {
  const fleet = [1, 2, 3, 4].map((id) => ({ ...testScreen(id, "Gate"), fallbackProgramId: id % 2 ? null : 7 }));
  const campaign: Campaign = {
    id: 1,
    name: "Bays",
    programId: 7,
    priority: 0,
    target: { screenIds: [1, 2] },
    schedule: {},
    rollout: null,
    heldBack: 0,
    jobId: null,
    message: false,
    version: "1",
  };
  expect(usageOf(7, [campaign], [], fleet).screens.map(({ id }) => id)).toEqual([1, 2, 4]);
  expect(usageOf(undefined, [campaign], [], fleet).screens).toEqual([]);
});

test("a search looks at names and texts", () => {
  const program = { id: 1, name: "Shop", version: "1", zones: [{ type: "text" as const, pages: ["Sun closed"] }] };
  expect(matches(program, "CLOSED shop")).toBe(true);
  expect(matches(program, "open")).toBe(false);
});

test("a copy gets a name that is free and not too long", () => {
  expect(nameForCopy("Shop", ["Shop (copy)"])).toBe("Shop (copy 2)");
  expect(nameForCopy("x".repeat(MOST_NAME), [])).toHaveLength(MOST_NAME);
});

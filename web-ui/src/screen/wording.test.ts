import { expect, test } from "vitest";
import type { Schemas } from "../api/types";
import { caveatOf, driftOf, summaryOf } from "./wording";

function verdict(name: string, standing: Schemas["Standing"]): Schemas["Verdict"] {
  return { campaignId: 1, name, priority: 0, standing, reason: "" };
}

test("the summary names only the campaigns that show", () => {
  const campaigns = [verdict("Sale", "shows"), verdict("Hours", "shows"), verdict("Welcome", "outranked")];
  expect(summaryOf({ showing: "campaigns", campaigns, held: null })).toMatch(/^“Sale” and “Hours” take turns/);
  expect(summaryOf({ showing: "campaigns", campaigns: campaigns.slice(1), held: null })).toMatch(/^“Hours” has/);
});

test("doubt is told only where something should show", () => {
  expect(caveatOf({ showing: "fallback", campaigns: [], held: { state: "unknown" } })).toMatch(/not confirmed/);
  expect(caveatOf({ showing: "nothing", campaigns: [], held: { state: "unknown" } })).toBeUndefined();
});

test("drift says which way, and not by how many thousand days", () => {
  expect([0, 120, -120, -851_088_721, null].map(driftOf)).toEqual([
    "On time",
    "2 mins fast",
    "2 mins slow",
    "More than a year out",
    "No valid time",
  ]);
});

import { expect, test } from "vitest";
import { titleOf } from "./title";

test.each([
  ["brightness", "operator", "50%", "Set the brightness to 50%"],
  ["power", "operator", "off", "Switch off"],
  ["set-clock", "operator", null, "Set the clock"],
  ["content", "campaign", "Market day", "Campaign “Market day”"],
  ["power", "plan", "Night", "Plan “Night”: power"],
  ["content", "emergency", "Get out", "Emergency “Get out”"],
  ["content", "emergency", null, "Emergency cleared"],
  ["content", "schedule", null, "Scheduled change: content"],
] as const)("a job for %s caused by %s has a title", (type, cause, subject, title) => {
  expect(titleOf({ type, cause, subject })).toBe(title);
});

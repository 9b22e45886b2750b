import { expect, test } from "vitest";
import { formatShare, ticksUpTo, worstFirst } from "./figures";

test("a share is never rounded up to all, and there is none of nothing", () => {
  expect([formatShare(9999, 10_000), formatShare(5, 5), formatShare(0, 0)]).toEqual(["99.9%", "100%", "–"]);
});

test("the worst uptime comes first, and none at all last", () => {
  const rest = { name: "", onlineSeconds: 0, offlineSeconds: 0, notWatchedSeconds: 0, showingSeconds: 0, outages: 0 };
  const rows = [null, 100, 0, 50].map((uptimePercent, screenId) => ({ ...rest, screenId, uptimePercent }));
  expect(worstFirst(rows).map((row) => row.uptimePercent)).toEqual([0, 50, 100, null]);
});

test("an axis of time has round ticks", () => {
  expect(ticksUpTo(0)).toEqual([0, 1]);
  expect(ticksUpTo(2000)).toEqual([0, 900, 1800, 2700]);
  expect(ticksUpTo(10 * 86_400).map((tick) => tick / 86_400)).toEqual([0, 3, 6, 9, 12]);
});

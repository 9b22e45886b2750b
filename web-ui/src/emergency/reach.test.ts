import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { reachOf } from "./reach";

test("only screens that are in sync with this very emergency have confirmed it", () => {
  const screens = [
    testScreen(1, "Shows it", { emergencyId: 5 }),
    testScreen(2, "Away", { emergencyId: 5, sync: "pending" }),
    testScreen(3, "Too small", { emergencyId: 5, sync: "failed" }),
    testScreen(4, "Not heard of it yet", { emergencyId: 4 }),
    testScreen(5, "Shows a newer one", { emergencyId: 6 }),
  ];
  expect(reachOf(5, screens)).toEqual({ total: 4, confirmed: 1, failed: 1, covered: 1 });
});

test("a screen that has the text has confirmed it whatever its brightness does, until it loses the text", () => {
  const screens = [
    testScreen(1, "Not yet brighter", { emergencyId: 5, sync: "pending", preview: "/a" }),
    testScreen(2, "Refused the brightness", { emergencyId: 5, sync: "failed", preview: "/a" }),
    testScreen(3, "Had a power cut", { emergencyId: 5, sync: "pending", preview: null }),
    testScreen(4, "Shows what it had", { emergencyId: 5, sync: "pending", preview: "/b" }),
  ];
  expect(reachOf(5, screens, new Set([1, 2, 3]))).toEqual({ total: 4, confirmed: 2, failed: 0, covered: 0 });
});

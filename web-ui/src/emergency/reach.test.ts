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

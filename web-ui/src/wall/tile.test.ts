import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { tileFor } from "./tile";

test("cards fit the usual panels, and one giant does not thin the wall out", () => {
  const usual = Array.from({ length: 9 }, (_, id) => ({ ...testScreen(id, "Stop"), width: 160, height: 48 }));
  const giant = { ...testScreen(9, "Stadium"), width: 1024, height: 512 };
  expect(tileFor([giant, ...usual], 1)).toEqual({ width: 326, height: 104 });
  expect(tileFor([giant, ...usual], 2)).toEqual({ width: 250, height: 88 });
});

import { expect, test } from "vitest";
import { toChinese } from "../language/phrases/chinese";
import { testScreen } from "../screen/testScreen";
import { troubleOf } from "./condition";

test("a screen's trouble is a whole sentence without its name, in either language", () => {
  const problem = "Gate 3 is set to 80 by 32 pixels, and the screen to 160 by 32.";
  const advice = "Correct the screen, or the card's panel settings.";
  const text = troubleOf(testScreen(1, "Gate 3", { problem: `${problem} ${advice}` }))?.text ?? "";
  expect(text).toMatch(/^The card is set to 80/);
  expect(toChinese(text)).toMatch(/^控制卡的屏参/);
});

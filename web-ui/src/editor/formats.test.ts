import { expect, test } from "vitest";
import { exampleOf, localTimeOf } from "./formats";

const NOW = new Date(2027, 0, 8, 15, 4, 9);

test("a clock's example has its language and its quoted words", () => {
  expect(exampleOf({ type: "clock", language: "de" }, "EEEE, h 'o''clock' mm", NOW)).toBe("Freitag, 3 o'clock 04");
  expect(exampleOf({ type: "clock" }, "yyyy年M月d日", NOW)).toBe("2027年1月8日");
});

test("a timer's example has only the units of its format", () => {
  expect(exampleOf({ type: "countdown" }, "d 'days' HH:mm", NOW)).toBe("2 days 05:07");
  expect(exampleOf({ type: "countdown" }, "mm:ss", NOW)).toBe("07:09");
});

test("an instant comes back as the local time that was typed", () => {
  expect(localTimeOf(new Date("2027-07-01T08:30").toISOString())).toBe("2027-07-01T08:30");
});

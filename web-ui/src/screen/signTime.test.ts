import { expect, test } from "vitest";
import { addDays, dayAt, instantOf, timeAt } from "./signTime";

test("a reading of the sign's clock is an instant in the sign's zone", () => {
  expect(instantOf("2027-01-01T08:00", "America/Los_Angeles")).toBe("2027-01-01T16:00:00Z");
  expect(instantOf("2027-01-01", "+08:00")).toBe("2026-12-31T16:00:00Z");
  expect(instantOf("2027-01-01T08:00", "Z")).toBe("2027-01-01T08:00:00Z");
});

test("the day on which summer time begins has 23 hours", () => {
  expect(instantOf("2027-03-14", "America/Los_Angeles")).toBe("2027-03-14T08:00:00Z");
  expect(instantOf(addDays("2027-03-14", 1), "America/Los_Angeles")).toBe("2027-03-15T07:00:00Z");
});

test("what is half typed is no instant", () => {
  expect(instantOf("", "UTC")).toBeUndefined();
  expect(instantOf("0020-01-01T08:00", "UTC")).toBeUndefined();
});

test("an instant is read on the sign's clock", () => {
  expect(dayAt("2026-12-31T16:00:05.250123Z", "Asia/Shanghai")).toBe("2027-01-01");
  expect(timeAt("2026-12-31T16:00:05.250123Z", "Asia/Shanghai", "millisecond")).toBe("00:00:05.250");
});

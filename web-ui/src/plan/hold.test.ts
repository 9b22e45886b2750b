import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { endOf, holdsOf } from "./hold";

test("a job ends after a while, at a time to come, or never", () => {
  const now = new Date(2027, 0, 4, 12).getTime();
  expect(endOf({ choice: "released", until: "2027-01-04T13:00" }, now)).toEqual({});
  expect(endOf({ choice: "900", until: "" }, now)).toEqual({ seconds: 900 });
  expect(endOf({ choice: "until", until: "2027-01-04T13:00" }, now)).toEqual({
    until: new Date(2027, 0, 4, 13).toISOString(),
  });
  expect(endOf({ choice: "until", until: "2027-01-04T11:00" }, now)).toBeNull();
  expect(endOf({ choice: "until", until: "" }, now)).toBeNull();
});

test("overrides are gathered by job, the newest first", () => {
  const dim = { type: "brightness", jobId: 4, until: null };
  const off = { type: "power", jobId: 9, until: null };
  const holds = holdsOf([testScreen(1, "A", { overrides: [dim] }), testScreen(2, "B", { overrides: [dim, off] })]);
  expect(holds).toMatchObject([
    { jobId: 9, screenIds: [2] },
    { jobId: 4, screenIds: [1, 2] },
  ]);
});

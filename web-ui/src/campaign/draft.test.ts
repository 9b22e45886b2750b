import { expect, test } from "vitest";
import { draftOf, gapsIn, inputOf } from "./draft";

test("an empty draft says what it lacks, and cannot be sent", () => {
  expect(Object.keys(gapsIn(draftOf({})))).toEqual(["name", "programId", "target"]);
  expect(inputOf(draftOf({}))).toBeUndefined();
});

test("a rule is sent as it was written, and dates that were left empty are not", () => {
  const schedule = { rrule: "rrule:freq=daily", exceptDates: ["2027-01-01", ""] };
  const draft = draftOf({ name: "Sale", programId: 1, target: { groupIds: [1] }, schedule });
  expect(inputOf(draft)?.schedule).toEqual({ rrule: "rrule:freq=daily", exceptDates: ["2027-01-01"] });
});

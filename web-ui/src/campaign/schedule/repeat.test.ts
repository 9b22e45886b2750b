import { expect, test } from "vitest";
import { KINDS, repeatFrom, repeatOf, ruleOf } from "./repeat";

test.each(KINDS)("%s is read back as it was picked", (kind) => {
  const repeat = repeatFrom(kind, "2027-03-30", { kind: "daily" });
  expect(repeatOf(ruleOf(repeat))).toEqual(repeat);
});

test("case, order and parts that change nothing do not matter", () => {
  expect(repeatOf("rrule:byday=su,sa;interval=1;freq=weekly")).toEqual({ kind: "weekly", days: [5, 6] });
});

test.each([
  "FREQ=WEEKLY;BYDAY=FR;COUNT=3",
  "FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO;WKST=SU",
  "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1",
  "FREQ=MONTHLY;BYMONTHDAY=1,15",
  "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30",
  "freq=weekly",
])("%s cannot be picked, and is kept", (rule) => {
  expect(repeatOf(rule)).toEqual({ kind: "other", rule });
});

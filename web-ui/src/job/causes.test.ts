import { expect, test } from "vitest";
import { causesOf, explain } from "./causes";
import { testTask } from "./testJob";

const silent = (name: string, link: string, detail: string) =>
  `${name} did not answer on ${link} (${detail}). Check its power and cable, and the link.`;

test("screens share a cause whatever their names, links and tries, and failures come first", () => {
  const causes = causesOf([
    testTask("Gate (old)", "waiting", silent("Gate (old)", "tcp://192.0.2.7:5005", "refused: /192.0.2.7, 3 tries")),
    testTask("Renamed", "waiting", silent("Quay", "serial:/dev/ttyUSB0?baud=57600", "no such port")),
    testTask("Queued", "waiting"),
    testTask("Fine", "done"),
    testTask("Dropped", "cancelled", "It was cancelled."),
    testTask("o", "failed", "o is out of memory. Shorten the text."),
  ]);
  expect(causes.map(({ tasks }) => tasks.map(({ screenName }) => screenName))).toEqual([
    ["o"],
    ["Gate (old)", "Renamed"],
  ]);
  expect(causes.map(({ sample }) => explain(sample))).toEqual([
    { what: "The card is out of memory.", advice: "Shorten the text." },
    { what: "The card did not answer on its link.", advice: "Check its power and cable, and the link." },
  ]);
});

test("a missed deadline is explained by its reason, if it has one", () => {
  const late = "It was not confirmed in time.";
  const reason = silent("St. Mary", "dial-in:A1", "no reply in 1000 ms");
  expect(explain(testTask("St. Mary", "timed-out", `${late} ${reason}`)).what).toBe(
    "The card did not answer on its link.",
  );
  expect(explain(testTask("St. Mary", "timed-out", late))).toEqual({ what: late, advice: "" });
});

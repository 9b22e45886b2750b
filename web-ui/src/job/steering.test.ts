import { expect, test } from "vitest";
import type { Job, Screen } from "../api/types";
import { testScreen } from "../screen/testScreen";
import { offersOf } from "./steering";
import { testJob, testTask } from "./testJob";

function offered(job: Partial<Job>, state: Partial<Screen["state"]> = {}): string[] {
  const offers = offersOf(testJob(job), [testTask("Gate", "failed")], [testScreen(1, "Gate", state)]);
  return Object.entries(offers).flatMap(([name, allowed]) => (allowed ? [name] : []));
}

test("content that is not staged can only be retried, and only while its failure stands", () => {
  expect(offered({}, { sync: "failed" })).toEqual(["retry"]);
  expect(offered({})).toEqual([]);
});

test("maintenance and rollouts can be steered until they are cancelled", () => {
  const counts = { ...testJob().counts, waiting: 0 };
  expect(offered({ type: "firmware" })).toEqual(["pause", "cancel", "retry"]);
  expect(offered({ type: "firmware", status: "cancelled", counts })).toEqual([]);
  expect(offered({ status: "paused", rollout: { staging: {}, wave: 1, waves: 2 } })).toEqual([
    "resume",
    "cancel",
    "retry",
  ]);
});

test("only the job that still holds a screen can hand it back", () => {
  const overrides = [{ type: "brightness", jobId: 1, until: null }];
  expect(offered({ type: "brightness" }, { overrides })).toEqual(["release"]);
  expect(offered({ type: "brightness", id: 2 }, { overrides })).toEqual([]);
});

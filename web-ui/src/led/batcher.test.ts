import { expect, test } from "vitest";
import { createBatcher } from "./batcher";

test("what is asked for together goes in as few requests as may be, without what was given up", async () => {
  const requests: number[][] = [];
  const load = createBatcher(2, async (ids) => {
    requests.push(ids);
    return new Map(ids.filter((id) => id !== 4).map((id) => [id, `film ${id}`]));
  });
  const { signal } = new AbortController();

  void load(1, AbortSignal.abort());

  expect(await Promise.all([2, 3, 4].map((id) => load(id, signal)))).toEqual(["film 2", "film 3", null]);
  expect(requests).toEqual([[2, 3], [4]]);
});

import { expect, test, vi } from "vitest";
import { runEach } from "./runEach";

const items = [1, 2, 3, 4, 5, 6];

test("a failure is told with its item, and the rest go on", async () => {
  const send = (item: number) => (item === 2 ? Promise.reject(new Error("Refused")) : Promise.resolve());
  expect(await runEach(items, send, new AbortController().signal, vi.fn())).toEqual({
    total: 6,
    done: 5,
    failures: [{ item: 2, message: "Refused" }],
  });
});

test("stopping lets those under way finish, and starts no more", async () => {
  const stop = new AbortController();
  const run = runEach(items, () => Promise.resolve(), stop.signal, vi.fn());
  stop.abort();
  expect((await run).done).toBe(3);
});

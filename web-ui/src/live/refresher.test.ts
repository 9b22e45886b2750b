import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createRefresher } from "./refresher";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A query whose answer is the service's version at the time of asking, and takes `latency` ms to arrive. */
function watchScreens(latency: number) {
  const client = new QueryClient();
  const refresh = createRefresher(client);
  let version = 0;
  const queryFn = vi.fn(() => new Promise((resolve) => setTimeout(resolve, latency, version)));
  const observer = new QueryObserver(client, { queryKey: ["screens"], queryFn });
  observer.subscribe(() => {});
  return {
    queryFn,
    refresh,
    shown: () => observer.getCurrentResult().data,
    async changeThenWait(ms: number) {
      version += 1;
      refresh("screens");
      await vi.advanceTimersByTimeAsync(ms);
    },
  };
}

test("a change during the very first fetch is not lost", async () => {
  const screens = watchScreens(100);
  await screens.changeThenWait(1000);
  expect(screens.shown()).toBe(1);
});

test("a first fetch is not thrown away for a change", async () => {
  const screens = watchScreens(100);
  await vi.advanceTimersByTimeAsync(90);
  await screens.changeThenWait(20);
  expect(screens.shown()).toBe(0);
});

test("a burst costs a few fetches and ends on its last change", async () => {
  const screens = watchScreens(100);
  for (let i = 0; i < 100; i++) {
    await screens.changeThenWait(20);
  }
  await vi.advanceTimersByTimeAsync(1000);
  expect(screens.shown()).toBe(100);
  expect(screens.queryFn.mock.calls.length).toBeLessThanOrEqual(8);
});

test("a slow service still shows progress while changes keep coming", async () => {
  const screens = watchScreens(1000);
  for (let i = 0; i < 150; i++) {
    await screens.changeThenWait(20);
  }
  expect(screens.shown()).toBeGreaterThanOrEqual(50);
});

test("other topics are left alone", async () => {
  const screens = watchScreens(100);
  screens.refresh("jobs");
  await vi.advanceTimersByTimeAsync(1000);
  expect(screens.queryFn).toHaveBeenCalledOnce();
});

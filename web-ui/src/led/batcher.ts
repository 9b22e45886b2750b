/** Between two requests: long enough for the rows of one scroll to share one. */
const PAUSE_MS = 120;

interface Waiter<T> {
  id: number;
  signal: AbortSignal;
  resolve: (value: T | null) => void;
  reject: (reason: unknown) => void;
}

/** Turns many requests for one thing each into few for many. What is no longer wanted by then is not asked for. */
export function createBatcher<T>(most: number, fetchAll: (ids: number[]) => Promise<Map<number, T>>) {
  const waiting: Waiter<T>[] = [];
  let nextAt = 0;

  function flush() {
    nextAt = performance.now() + PAUSE_MS;
    const wanted = waiting.splice(0).filter(({ signal }) => !signal.aborted);
    while (wanted.length > 0) {
      const batch = wanted.splice(0, most);
      const found = fetchAll(batch.map(({ id }) => id));
      for (const { id, resolve, reject } of batch) {
        found.then((all) => resolve(all.get(id) ?? null), reject);
      }
    }
  }

  return (id: number, signal: AbortSignal) =>
    new Promise<T | null>((resolve, reject) => {
      if (waiting.push({ id, signal, resolve, reject }) === 1) {
        setTimeout(flush, Math.max(0, nextAt - performance.now()));
      }
    });
}

/** A browser allows six connections to a host, and the event stream and the wall need theirs. */
const AT_ONCE = 3;

export interface Progress<T> {
  total: number;
  done: number;
  failures: readonly { item: T; message: string }[];
}

/** Sends for a few items at a time, and goes on past failures. Once aborted, it starts no more. */
export async function runEach<T>(
  items: readonly T[],
  send: (item: T) => Promise<unknown>,
  signal: AbortSignal,
  onProgress: (progress: Progress<T>) => void,
): Promise<Progress<T>> {
  let progress: Progress<T> = { total: items.length, done: 0, failures: [] };
  const queue = items.values();

  async function work() {
    for (const item of queue) {
      if (signal.aborted) {
        return;
      }
      try {
        await send(item);
        progress = { ...progress, done: progress.done + 1 };
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        progress = { ...progress, failures: [...progress.failures, { item, message }] };
      }
      onProgress(progress);
    }
  }

  onProgress(progress);
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return progress;
}

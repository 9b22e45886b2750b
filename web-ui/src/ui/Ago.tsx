import { useSyncExternalStore } from "react";
import { formatAgo, formatInstant } from "../language/format";

const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

function everySecond(listener: () => void) {
  listeners.add(listener);
  if (listeners.size === 1) {
    timer = setInterval(() => {
      for (const tell of listeners) {
        tell();
      }
    }, 1000);
  }
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) {
      clearInterval(timer);
    }
  };
}

/** Something that follows from the time. Its component is drawn again only when it changes. */
export function useFromClock<T extends string | number | boolean>(read: (now: number) => T): T {
  return useSyncExternalStore(everySecond, () => read(Math.ceil(Date.now() / 1000) * 1000));
}

/** How long ago an instant was, or how long until it is, kept current. */
export function Ago({ instant }: { instant: string }) {
  return (
    <time dateTime={instant} title={formatInstant(instant)}>
      {useFromClock((now) => formatAgo(instant, now))}
    </time>
  );
}

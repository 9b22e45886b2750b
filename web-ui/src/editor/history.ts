const MOST_STEPS = 200;

export interface History<T> {
  past: readonly T[];
  present: T;
  future: readonly T[];
  /** Names the drag or the typing that made the present. More of the same joins its step. */
  gesture?: string;
}

export function historyOf<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

export function recorded<T>(history: History<T>, next: T, gesture?: string): History<T> {
  if (JSON.stringify(next) === JSON.stringify(history.present)) {
    return history;
  }
  const joins = gesture !== undefined && gesture === history.gesture;
  const past = joins ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { past, present: next, future: [], gesture };
}

export function undone<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  const last = past.at(-1);
  return last === undefined ? history : { past: past.slice(0, -1), present: last, future: [present, ...future] };
}

export function redone<T>(history: History<T>): History<T> {
  const [next, ...future] = history.future;
  return next === undefined ? history : { past: [...history.past, history.present], present: next, future };
}

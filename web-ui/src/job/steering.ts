import type { Job, Screen, Task } from "../api/types";

/** Unless it is staged, a job of these types ends only when it is done or a newer one takes its place. */
const DESIRED_STATE = ["content", "brightness", "power"];

export function hasFailed({ status }: Task): boolean {
  return status === "failed" || status === "timed-out";
}

/** What a brightness or power job still holds against plans, one for each screen. */
export function holdsOf({ id }: Job, screens: readonly Screen[]) {
  return screens.flatMap(({ state }) => state.overrides.filter(({ jobId }) => jobId === id));
}

/** What the service lets an operator do to a job now. */
export function offersOf(job: Job, tasks: readonly Task[], screens: readonly Screen[]) {
  const steerable = job.rollout !== null || !DESIRED_STATE.includes(job.type);
  // A screen that no longer counts as failed has had a newer job since, so the failure is of no concern any more.
  const concerned = new Set(screens.filter(({ state }) => steerable || state.sync === "failed").map(({ id }) => id));
  return {
    pause: steerable && job.status === "running",
    resume: steerable && job.status === "paused",
    cancel: steerable && job.counts.waiting > 0,
    retry:
      job.status !== "cancelled" &&
      job.counts.failed > 0 &&
      tasks.some((task) => hasFailed(task) && task.screenId !== null && concerned.has(task.screenId)),
    release: holdsOf(job, screens).length > 0,
  };
}

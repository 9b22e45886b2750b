import type { Job, Task } from "../api/types";

/** A running job for content, but for what `more` says. */
export function testJob(more: Partial<Job> = {}): Job {
  return {
    id: 1,
    type: "content",
    cause: "campaign",
    subject: "Welcome",
    status: "running",
    counts: { total: 2, done: 0, failed: 1, cancelled: 0, waiting: 1, timedOut: 0 },
    rollout: null,
    problem: null,
    createdAt: "2027-01-01T00:00:00Z",
    finishedAt: null,
    ...more,
  };
}

export function testTask(screenName: string, status: Task["status"], problem: string | null = null): Task {
  return {
    id: 1,
    screenId: 1,
    screenName,
    status,
    problem,
    wave: 1,
    attempts: 1,
    progress: null,
    result: null,
    finishedAt: null,
  };
}

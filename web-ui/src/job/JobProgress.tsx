import type { Job } from "../api/types";
export function JobProgress(_: { job: Job; size: "sm" | "lg" }) {
  return null;
}

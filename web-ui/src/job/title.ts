import type { Job } from "../api/types";

export function titleOf({ type }: Pick<Job, "type" | "cause" | "subject">): string {
  return type;
}

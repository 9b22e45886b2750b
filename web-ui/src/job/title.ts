import type { Job } from "../api/types";

export function titleOf({ type, cause, subject }: Pick<Job, "type" | "cause" | "subject">): string {
  switch (cause) {
    case "operator":
      return subject ? `Set ${type} to ${subject}` : `Maintenance: ${type.replaceAll("-", " ")}`;
    case "campaign":
    case "program":
    case "group":
    case "screen":
    case "calendar":
    case "plan":
    case "emergency":
    case "release":
    case "rollout":
      // "Update", as a job does not tell whether its subject was created, changed or ended.
      return subject ? `Update for ${cause} “${subject}”` : `Update ${type} for a changed ${cause}`;
    case "retry":
      return `Retry sending ${type}`;
    case "schedule":
      return `Scheduled change of ${type}`;
    case "restore":
      return `Restore ${type}`;
  }
}

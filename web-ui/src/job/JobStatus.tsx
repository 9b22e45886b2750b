import type { Job } from "../api/types";
import { Status, type Tone } from "../ui/Status";

const LOOKS: Record<Job["status"], { label: string; tone: Tone }> = {
  running: { label: "Running", tone: "busy" },
  paused: { label: "Paused", tone: "warning" },
  done: { label: "Done", tone: "good" },
  failed: { label: "Failed", tone: "bad" },
  cancelled: { label: "Cancelled", tone: "quiet" },
};

export function JobStatus({ status }: { status: Job["status"] }) {
  return <Status tone={LOOKS[status].tone}>{LOOKS[status].label}</Status>;
}

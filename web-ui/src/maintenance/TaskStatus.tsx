import type { Task } from "../api/types";
import { Status, type Tone } from "../ui/Status";
import { t } from "./words";

const TONES: Record<Task["status"], Tone> = {
  held: "quiet",
  waiting: "busy",
  running: "busy",
  done: "good",
  failed: "bad",
  "timed-out": "bad",
  cancelled: "quiet",
};

export function TaskStatus({ task: { status } }: { task: Task }) {
  return <Status tone={TONES[status]}>{t.statuses[status]}</Status>;
}

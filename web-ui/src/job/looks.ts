import type { Job, Task } from "../api/types";
import type { Tone } from "../ui/Status";

export const TONES: Record<Job["status"] | Task["status"], Tone> = {
  held: "quiet",
  waiting: "warning",
  running: "busy",
  paused: "warning",
  done: "good",
  failed: "bad",
  "timed-out": "bad",
  cancelled: "quiet",
};

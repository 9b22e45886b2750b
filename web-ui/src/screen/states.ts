import type { Screen } from "../api/types";
import type { Tone } from "../ui/Status";

type AnyState = Screen["state"]["connection" | "sync"];

export const STATE_LOOKS: Record<AnyState, { label: string; tone: Tone }> = {
  online: { label: "Online", tone: "good" },
  offline: { label: "Offline", tone: "warning" },
  unknown: { label: "Not asked yet", tone: "quiet" },
  "in-sync": { label: "In sync", tone: "quiet" },
  pending: { label: "Pending", tone: "busy" },
  failed: { label: "Failed", tone: "bad" },
};

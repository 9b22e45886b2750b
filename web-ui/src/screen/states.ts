import type { Screen } from "../api/types";
import { words } from "../language/language";
import type { Tone } from "../ui/Status";

type AnyState = Screen["state"]["connection" | "sync"];

const t = words({
  en: {
    online: "Online",
    offline: "Offline",
    unknown: "Not asked yet",
    inSync: "In sync",
    pending: "Pending",
    failed: "Failed",
  },
  zh: { online: "在线", offline: "离线", unknown: "尚未查询", inSync: "已同步", pending: "待同步", failed: "失败" },
});

export const STATE_LOOKS: Record<AnyState, { label: string; tone: Tone }> = {
  online: { label: t.online, tone: "good" },
  offline: { label: t.offline, tone: "warning" },
  unknown: { label: t.unknown, tone: "quiet" },
  "in-sync": { label: t.inSync, tone: "quiet" },
  pending: { label: t.pending, tone: "busy" },
  failed: { label: t.failed, tone: "bad" },
};

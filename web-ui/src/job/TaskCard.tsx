import { Text } from "@mantine/core";
import { memo } from "react";
import type { Screen, Task } from "../api/types";
import { PreviewCard } from "../screen/PreviewCard";
import { RetryButton } from "../screen/RetryButton";
import { Status, type Tone } from "../ui/Status";

const LOOKS: Record<Task["status"], { label: string; tone: Tone }> = {
  held: { label: "Held back", tone: "quiet" },
  "timed-out": { label: "Timed out", tone: "bad" },
  waiting: { label: "Waiting", tone: "busy" },
  running: { label: "Sending", tone: "busy" },
  done: { label: "Confirmed", tone: "good" },
  failed: { label: "Failed", tone: "bad" },
  cancelled: { label: "Cancelled", tone: "quiet" },
};

export const TaskCard = memo(function TaskCard({ task, screen }: { task: Task; screen: Screen | undefined }) {
  const { label, tone } = LOOKS[task.status];
  const failed = task.status === "failed";
  // What holds a waiting task up is its screen's problem, and a change in that is announced for screens only.
  const problem = task.status === "waiting" ? (screen?.state.problem ?? task.problem) : task.problem;
  return (
    <PreviewCard name={task.screenName ?? "Deleted screen"} screen={screen} failed={failed}>
      <Status tone={tone}>{task.progress === null ? label : `${label}, ${task.progress}%`}</Status>
      {problem && <Text size="sm">{problem}</Text>}
      {failed && screen?.state.sync === "failed" && <RetryButton screen={screen} />}
    </PreviewCard>
  );
});

import { useMemo } from "react";
import type { Task } from "../api/types";
import { CARD_GRID } from "../screen/PreviewCard";
import { useScreens } from "../screen/queries";
import { ErrorNote } from "../ui/ErrorNote";
import { Loaded } from "../ui/Loaded";
import { VirtualGrid } from "../ui/VirtualGrid";
import { useTasks } from "./queries";
import { TaskCard } from "./TaskCard";

export function TaskGrid({ jobId }: { jobId: number }) {
  const screens = useScreens();
  const screensById = useMemo(() => new Map(screens.data?.map((screen) => [screen.id, screen])), [screens.data]);
  return (
    <>
      <ErrorNote>{screens.error && `Could not update the previews. ${screens.error.message}`}</ErrorNote>
      <Loaded query={useTasks(jobId)} what="the tasks">
        {(tasks) => (
          <VirtualGrid items={tasks.toSorted((a, b) => urgency(b) - urgency(a))} {...CARD_GRID}>
            {(task) => (
              <TaskCard task={task} screen={task.screenId === null ? undefined : screensById.get(task.screenId)} />
            )}
          </VirtualGrid>
        )}
      </Loaded>
    </>
  );
}

/** Only trouble moves a task up. The others keep their places, so that each can be watched as it confirms. */
function urgency({ status, problem }: Task): number {
  if (status === "failed") {
    return 2;
  }
  return problem !== null && status !== "cancelled" ? 1 : 0;
}

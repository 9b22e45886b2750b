import { Anchor, Button, Divider, Group, Progress, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Task } from "../api/types";
import { useChange } from "../api/useChange";
import { translate } from "../language/phrasebook";
import { Ago } from "../ui/Ago";
import { Loaded } from "../ui/Loaded";
import { notifyFailure } from "../ui/notify";
import { Result } from "./Result";
import { TaskStatus } from "./TaskStatus";
import { t } from "./words";

/** How a job for one screen is getting on, and what the card answered. */
export function Outcome({ jobId }: { jobId: number }) {
  const tasks = useQuery({
    queryKey: ["jobs", "outcome", jobId],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/api/v1/jobs/{id}/tasks", { params: { path: { id: jobId }, query: { limit: 1 } }, signal })),
  });
  return <Loaded query={tasks}>{({ items: [task] }) => task && <TaskOutcome jobId={jobId} task={task} />}</Loaded>;
}

function TaskOutcome({ jobId, task }: { jobId: number; task: Task }) {
  const { status, progress, problem, result, finishedAt } = task;
  const cancel = useChange(["jobs"], () =>
    bodyOf(api.POST("/api/v1/jobs/{id}/cancel", { params: { path: { id: jobId } } })),
  );
  return (
    <Stack gap="xs">
      <Group gap="4px 12px">
        <div role="status" aria-label={t.outcome}>
          <TaskStatus task={task} />
        </div>
        <Text size="sm" c="dimmed" mr="auto">
          {finishedAt && <Ago instant={finishedAt} />}
        </Text>
        {status === "waiting" && (
          <Button
            variant="default"
            size="compact-sm"
            loading={cancel.isPending}
            onClick={() => cancel.mutate(undefined, { onError: notifyFailure })}
          >
            {t.cancelJob}
          </Button>
        )}
        <Anchor component={Link} to={`/jobs/${jobId}`} size="sm">
          {t.openJob}
        </Anchor>
      </Group>
      {status === "running" && (
        <Progress aria-label={t.progress} value={progress ?? 100} animated={progress === null} />
      )}
      {problem && <Text size="sm">{translate(problem)}</Text>}
      {result && (
        <>
          <Divider />
          <Result result={result} />
        </>
      )}
    </Stack>
  );
}

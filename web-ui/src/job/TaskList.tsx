import { Button, Group, NativeSelect, Stack, Text, TextInput, Title } from "@mantine/core";
import { Search } from "lucide-react";
import { useMemo, useState } from "react";
import { useScreens } from "../api/screens";
import type { Job, Screen, Task } from "../api/types";
import { formatNumber } from "../language/format";
import { Empty } from "../ui/Empty";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { type Cause, explain } from "./causes";
import { TaskCard } from "./TaskCard";
import { t } from "./words";

export const TASK_LIST_ID = "tasks";

export type TaskFilter = "q" | "status" | "cause";

const STATUSES = ["failed", "timed-out", "waiting", "running", "held", "cancelled", "done"] as const;
/** With no more than these, there is nothing to search for. */
const FEW = 6;

interface Props {
  job: Job;
  tasks: readonly Task[];
  causes: readonly Cause[];
}

export function TaskList({ job, tasks, causes }: Props) {
  const [address, setAddress] = useAddress<TaskFilter>();
  const screens = useScreens().data;
  const screensById = useMemo(
    () => new Map<number | null, Screen>(screens?.map((screen) => [screen.id, screen])),
    [screens],
  );
  const status = STATUSES.find((each) => each === address("status"));
  const cause = causes.find(({ key }) => key === address("cause"));
  const search = address("q").trim().toLowerCase();
  const shown = useMemo(
    () =>
      (cause?.tasks ?? tasks).filter(
        (task) => (!status || task.status === status) && (task.screenName ?? "").toLowerCase().includes(search),
      ),
    [tasks, cause, status, search],
  );
  const previews = job.type === "content";
  const results = tasks.some(({ result }) => result !== null);

  return (
    <Stack component="section" aria-labelledby={TASK_LIST_ID} gap="sm">
      <Group justify="space-between" align="end" gap="xs">
        <div>
          <Title id={TASK_LIST_ID} order={2} size="h5" tabIndex={-1} style={{ scrollMarginTop: 160 }}>
            {t.screens}
          </Title>
          {previews && (
            <Text size="sm" c="dimmed">
              {t.previewsNow}
            </Text>
          )}
        </div>
        {(tasks.length > FEW || status || address("q")) && <Filters key={cause?.key} tasks={tasks} status={status} />}
      </Group>
      {cause && (
        <Group gap="xs">
          <Text size="sm">{t.oneCause(explain(cause.sample).what)}</Text>
          <Button variant="default" size="compact-sm" onClick={() => setAddress({ cause: null })}>
            {t.showAll}
          </Button>
        </Group>
      )}
      {shown.length === 0 && <Empty title={t.noTask}>{t.noTaskHint}</Empty>}
      <VirtualGrid items={shown} minColumnWidth={results ? 440 : 272} rowHeight={previews ? 140 : 64}>
        {(task) => (
          <TaskCard
            task={task}
            staged={job.rollout !== null}
            screen={previews ? screensById.get(task.screenId) : undefined}
          />
        )}
      </VirtualGrid>
    </Stack>
  );
}

function Filters({ tasks, status }: { tasks: readonly Task[]; status: Task["status"] | undefined }) {
  const [address, setAddress] = useAddress<TaskFilter>();
  // The address lags behind the keyboard, which would break off typing in Chinese.
  const [typed, setTyped] = useState(address("q"));
  const choices = STATUSES.flatMap((value) => {
    const count = tasks.filter((task) => task.status === value).length;
    return count > 0 || value === status ? [{ value, label: `${t.taskStatus[value]} (${formatNumber(count)})` }] : [];
  });
  return (
    <Group gap="xs" wrap="nowrap">
      <TextInput
        type="search"
        aria-label={t.search}
        placeholder={t.search}
        leftSection={<Search size={16} aria-hidden />}
        value={typed}
        onChange={({ currentTarget: { value } }) => {
          setTyped(value);
          setAddress({ q: value });
        }}
      />
      <NativeSelect
        aria-label={t.status}
        flex="none"
        data={[{ value: "", label: t.anyStatus }, ...choices]}
        value={status ?? ""}
        onChange={(event) => setAddress({ status: event.currentTarget.value })}
      />
    </Group>
  );
}

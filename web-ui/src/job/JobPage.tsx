import { Alert, Group, Text } from "@mantine/core";
import { useMemo } from "react";
import { useParams } from "react-router";
import { useScreens } from "../api/screens";
import type { Job, Task } from "../api/types";
import { formatDuration, formatInstant } from "../language/format";
import { translate } from "../language/phrasebook";
import { Ago } from "../ui/Ago";
import { Can } from "../ui/Can";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Section } from "../ui/Section";
import { Status } from "../ui/Status";
import { CauseList } from "./CauseList";
import { causesOf } from "./causes";
import { JobActions } from "./JobActions";
import { JobProgress } from "./JobProgress";
import { TONES } from "./looks";
import { useJob, useTasks } from "./queries";
import { holdsOf, offersOf } from "./steering";
import { TaskList } from "./TaskList";
import { titleOf } from "./title";
import { Waves } from "./Waves";
import { t } from "./words";

const NO_TASKS: readonly Task[] = [];

export function JobPage() {
  const query = useJob(Number(useParams().id));
  return <Loaded query={query}>{(job) => <JobView key={job.id} job={job} loadedAt={query.dataUpdatedAt} />}</Loaded>;
}

function JobView({ job, loadedAt }: { job: Job; loadedAt: number }) {
  const screens = useScreens().data ?? [];
  const query = useTasks(job, loadedAt);
  const tasks = query.data?.tasks ?? NO_TASKS;
  const causes = useMemo(() => causesOf(tasks), [tasks]);
  const holds = holdsOf(job, screens);
  const until = holds[0]?.until;

  return (
    <Page
      title={titleOf(job)}
      back={{ to: "/jobs", label: t.jobs }}
      lead={<Standing job={job} />}
      actions={
        <Can>
          <JobActions job={job} offers={offersOf(job, tasks, screens)} />
        </Can>
      }
    >
      {job.status === "paused" && (
        <Alert color={job.problem ? "red" : "yellow"}>{job.problem ? translate(job.problem) : t.pausedHint}</Alert>
      )}
      <Section title={t.progress}>
        <JobProgress job={job} size="lg" />
        {holds.length > 0 && (
          <Text size="sm">{until ? t.holdsUntil(holds.length, formatInstant(until)) : t.holds(holds.length)}</Text>
        )}
      </Section>
      {causes.length > 0 && <CauseList causes={causes} />}
      {job.rollout && <Waves rollout={job.rollout} tasks={tasks} />}
      <Loaded query={query}>{() => <TaskList job={job} tasks={tasks} causes={causes} />}</Loaded>
    </Page>
  );
}

function Standing({ job: { status, createdAt, finishedAt } }: { job: Job }) {
  return (
    <Group gap="0 16px">
      <Status tone={TONES[status]}>{t.jobStatus[status]}</Status>
      <span>
        {t.started}
        <Ago instant={createdAt} />
      </span>
      {finishedAt && (
        <span>{t.took(formatDuration(Math.max(1, (Date.parse(finishedAt) - Date.parse(createdAt)) / 1000)))}</span>
      )}
    </Group>
  );
}

import { Card, Stack, Text } from "@mantine/core";
import { useParams } from "react-router";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { formatInstant } from "../ui/words";
import { JobProgress } from "./JobProgress";
import { useJob } from "./queries";
import { TaskGrid } from "./TaskGrid";
import { titleOf } from "./title";

export function JobPage() {
  const id = Number(useParams().id);
  return Number.isSafeInteger(id) ? (
    <JobDetails id={id} />
  ) : (
    <Empty title="There is no such job">Choose one under Jobs.</Empty>
  );
}

function JobDetails({ id }: { id: number }) {
  return (
    <Stack gap="sm">
      <Loaded query={useJob(id)} what="the job">
        {(job) => (
          <>
            <PageTitle>{titleOf(job)}</PageTitle>
            <Card component="section" aria-label="Summary" withBorder>
              <JobProgress job={job} size="lg" />
              <Text size="sm" c="dimmed" mt="xs">
                Started {formatInstant(job.createdAt)}.{" "}
                {job.finishedAt
                  ? `Finished ${formatInstant(job.finishedAt)}.`
                  : "It carries on if you leave, and waits for screens that are offline."}{" "}
                Previews show what each screen holds now.
              </Text>
            </Card>
            <TaskGrid jobId={id} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}

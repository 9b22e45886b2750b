import { Anchor, Card, Pagination, SimpleGrid, Stack, Text } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import type { Job } from "../api/types";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { formatInstant } from "../ui/words";
import { JobProgress } from "./JobProgress";
import { JOBS_PER_PAGE, useJobs } from "./queries";
import { titleOf } from "./title";

export function JobsPage() {
  const [params, setParams] = useSearchParams();
  const page = Math.max(1, Number.parseInt(params.get("page") ?? "", 10) || 1);
  return (
    <Stack gap="sm">
      <PageTitle>Jobs</PageTitle>
      <Loaded query={useJobs(page)} what="the jobs">
        {({ items, total }) =>
          total > 0 ? (
            <Stack gap={8}>
              {items.map((job) => (
                <JobRow key={job.id} job={job} />
              ))}
              <Pagination
                total={Math.ceil(total / JOBS_PER_PAGE)}
                value={page}
                onChange={(next) => setParams({ page: String(next) })}
                getControlProps={(control) => ({ "aria-label": `Go to the ${control} page` })}
                hideWithOnePage
                gap={4}
                mt="xs"
                mx="auto"
              />
            </Stack>
          ) : (
            <Empty title="No jobs yet">Publish a message or set the brightness, and follow its progress here.</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}

function JobRow({ job }: { job: Job }) {
  return (
    <Card component="article" withBorder py="xs">
      <SimpleGrid cols={{ base: 1, sm: 2 }} verticalSpacing={6}>
        <div>
          <Anchor component={Link} to={`/jobs/${job.id}`} fw={600}>
            {titleOf(job)}
          </Anchor>
          <Text size="sm" c="dimmed">
            {formatInstant(job.createdAt)}
          </Text>
        </div>
        <JobProgress job={job} size="sm" />
      </SimpleGrid>
    </Card>
  );
}

import { Anchor, Button, Pagination, Paper, SegmentedControl, Text } from "@mantine/core";
import { useEffect } from "react";
import { Link } from "react-router";
import type { Job } from "../api/types";
import { useOpenAction } from "../shell/actions";
import { Ago } from "../ui/Ago";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Status } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { JobProgress } from "./JobProgress";
import classes from "./Jobs.module.css";
import { TONES } from "./looks";
import { JOBS_PER_PAGE, useJobs } from "./queries";
import { titleOf } from "./title";
import { t } from "./words";

const FILTERS = ["requested", "unfinished", "all"] as const;

export function JobsPage() {
  const open = useOpenAction();
  const [address, setAddress] = useAddress<"only" | "page">();
  const only = FILTERS.find((filter) => filter === address("only")) ?? "requested";
  const page = /^[1-9]\d{0,6}$/.test(address("page")) ? Number(address("page")) : 1;
  const jobs = useJobs(only, page);
  const pages = Math.max(1, Math.ceil((jobs.data?.total ?? 0) / JOBS_PER_PAGE));

  // The list of unfinished jobs shrinks while it is read.
  const pastTheEnd = jobs.isSuccess && !jobs.isPlaceholderData && page > pages;
  useEffect(() => {
    if (pastTheEnd) {
      setAddress({ page: pages });
    }
  }, [pastTheEnd, pages, setAddress]);

  function turnTo(next: number) {
    setAddress({ page: next }, { push: true });
    window.scrollTo(0, 0);
  }

  const filter = (
    <SegmentedControl
      aria-label={t.show}
      className={classes.filter}
      data={FILTERS.map((value) => ({ value, label: t.only[value] }))}
      value={only}
      onChange={(value) => setAddress({ only: value, page: null })}
    />
  );
  const empty =
    only === "unfinished" ? (
      <Empty title={t.allEnded}>{t.allEndedHint}</Empty>
    ) : (
      <Empty
        title={t.noJobs}
        action={
          <Can>
            <Button onClick={() => open("message")}>{t.quickMessage}</Button>
          </Can>
        }
      >
        {t.noJobsHint}
      </Empty>
    );

  return (
    <Page title={t.jobs} lead={t.lead} actions={filter}>
      <Loaded query={jobs}>
        {({ items, total }) =>
          total === 0 ? (
            empty
          ) : (
            <Paper component="ul" aria-label={t.jobs} withBorder className={classes.jobs}>
              {items.map((job) => (
                <Row key={job.id} job={job} />
              ))}
            </Paper>
          )
        }
      </Loaded>
      <Pagination
        total={pages}
        value={page}
        onChange={turnTo}
        hideWithOnePage
        gap={4}
        mx="auto"
        getItemProps={(number) => ({ "aria-label": t.page(number) })}
        getControlProps={(control) => ({ "aria-label": control === "next" ? t.next : t.previous })}
      />
    </Page>
  );
}

function Row({ job }: { job: Job }) {
  const { id, status, createdAt, rollout } = job;
  return (
    <li className={classes.job}>
      <div>
        <Anchor component={Link} to={`/jobs/${id}`} fw={600} size="sm" c="inherit" lineClamp={2}>
          {titleOf(job)}
        </Anchor>
        <Text size="xs" c="dimmed">
          <Ago instant={createdAt} />
          {rollout && ` · ${t.waveOf(rollout.wave, rollout.waves)}`}
        </Text>
      </div>
      <Status tone={TONES[status]}>{t.jobStatus[status]}</Status>
      <JobProgress job={job} size="sm" />
    </li>
  );
}

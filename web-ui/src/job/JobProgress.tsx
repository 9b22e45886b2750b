import { Group, Progress, Stack, Text } from "@mantine/core";
import type { Job } from "../api/types";
import { colorOf } from "../ui/Status";
import { formatNumber } from "../ui/words";
import { JobStatus } from "./JobStatus";

export function JobProgress({ job: { counts, status }, size }: { job: Job; size: "sm" | "lg" }) {
  const share = (count: number) => (100 * count) / Math.max(counts.total, 1);
  const summary = [
    `${formatNumber(counts.done)} of ${formatNumber(counts.total)} confirmed`,
    ...(["waiting", "failed", "cancelled"] as const)
      .filter((key) => counts[key] > 0)
      .map((key) => `${formatNumber(counts[key])} ${key}`),
  ].join(", ");

  return (
    <Stack gap={6}>
      <Group justify="space-between" gap="0 16px">
        <JobStatus status={status} />
        <Text size="sm">{summary}</Text>
      </Group>
      <Progress.Root
        size={size}
        transitionDuration={300}
        role="progressbar"
        aria-label="Progress"
        aria-valuenow={Math.floor(share(counts.total - counts.waiting))}
        aria-valuetext={summary}
      >
        <Progress.Section withAria={false} value={share(counts.done)} color={colorOf("good")} />
        <Progress.Section withAria={false} value={share(counts.failed)} color={colorOf("bad")} />
        <Progress.Section withAria={false} value={share(counts.cancelled)} color={colorOf("quiet")} />
      </Progress.Root>
    </Stack>
  );
}

import { Group, Progress, Stack, Text } from "@mantine/core";
import type { Job } from "../api/types";
import { colorOf } from "../ui/Status";
import { t } from "./words";

export type Counts = Omit<Job["counts"], "timedOut">;

/** A bar, and the same in words. */
export function JobProgress({ job: { counts }, size }: { job: { counts: Counts }; size: "sm" | "lg" }) {
  const { total, done, failed, cancelled, waiting } = counts;
  const parts = [
    { count: done, tone: "good" },
    { count: failed, tone: "bad" },
    { count: cancelled, tone: "quiet" },
  ] as const;
  const large = size === "lg";
  return (
    <Stack gap={large ? 8 : 4}>
      <Progress.Root
        size={large ? 14 : 6}
        transitionDuration={300}
        role="progressbar"
        aria-label={t.progress}
        aria-valuemax={total}
        aria-valuenow={total - waiting}
        aria-valuetext={t.done(done, total)}
      >
        {parts.map(({ count, tone }) => (
          <Progress.Section
            key={tone}
            value={(100 * count) / (total || 1)}
            color={colorOf(tone)}
            // One failure among thousands must still be seen.
            miw={count > 0 ? 4 : 0}
            withAria={false}
          />
        ))}
      </Progress.Root>
      <Group gap={large ? "0 20px" : "0 10px"} fz={large ? "md" : "xs"} c="dimmed">
        <Text span inherit fw={large ? 600 : undefined} c={large ? "var(--mantine-color-text)" : undefined}>
          {t.done(done, total)}
        </Text>
        {failed > 0 && (
          <Text span inherit fw={600} c={colorOf("bad")}>
            {t.failed(failed)}
          </Text>
        )}
        {waiting > 0 && (large || waiting < total) && <span>{t.waiting(waiting)}</span>}
        {cancelled > 0 && <span>{t.cancelled(cancelled)}</span>}
      </Group>
    </Stack>
  );
}

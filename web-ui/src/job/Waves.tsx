import { Paper, SimpleGrid, Text } from "@mantine/core";
import type { Schemas, Task } from "../api/types";
import { formatDuration } from "../language/format";
import { Section } from "../ui/Section";
import { colorOf } from "../ui/Status";
import { type Counts, JobProgress } from "./JobProgress";
import { hasFailed } from "./steering";
import { t } from "./words";

const MOST_WAVES = 6;

/** The waves around the one that a rollout has reached, and its rules. */
export function Waves({ rollout, tasks }: { rollout: Schemas["Rollout"]; tasks: readonly Task[] }) {
  const { wave: reached, waves, staging } = rollout;
  const { deadlineSeconds, maxFailures, waitSeconds } = staging;
  const first = Math.max(1, Math.min(reached - 2, waves - MOST_WAVES + 1));
  const shown = Array.from({ length: Math.min(waves, MOST_WAVES) }, (_, i) => first + i);
  return (
    <Section title={t.rollout(reached, waves)}>
      {tasks.length > 0 && (
        <SimpleGrid type="container" cols={{ base: 2, "560px": 3, "960px": MOST_WAVES }} spacing="xs">
          {shown.map((wave) => (
            <Paper
              key={wave}
              role="group"
              aria-label={t.wave(wave)}
              aria-current={wave === reached ? "step" : undefined}
              withBorder
              p="xs"
              style={wave === reached ? { borderColor: colorOf("busy") } : undefined}
            >
              <Text size="sm" fw={600} mb={6} c={wave > reached ? "dimmed" : undefined}>
                {t.wave(wave)}
              </Text>
              <JobProgress job={{ counts: countsOf(tasks.filter((task) => task.wave === wave)) }} size="sm" />
            </Paper>
          ))}
        </SimpleGrid>
      )}
      <Text size="sm" c="dimmed">
        {deadlineSeconds !== undefined && t.deadline(formatDuration(deadlineSeconds))}{" "}
        {maxFailures !== undefined && t.tolerance(maxFailures)}{" "}
        {waitSeconds ? t.between(formatDuration(waitSeconds)) : ""}
      </Text>
    </Section>
  );
}

function countsOf(tasks: readonly Task[]): Counts {
  const done = tasks.filter(({ status }) => status === "done").length;
  const failed = tasks.filter(hasFailed).length;
  const cancelled = tasks.filter(({ status }) => status === "cancelled").length;
  return { total: tasks.length, done, failed, cancelled, waiting: tasks.length - done - failed - cancelled };
}

import { Group, Paper, Progress, Stack, Text } from "@mantine/core";
import { memo } from "react";
import type { Screen, Task } from "../api/types";
import { translate } from "../language/phrasebook";
import { ScreenPreview } from "../led/ScreenPreview";
import { Result } from "../maintenance/Result";
import { colorOf, Status } from "../ui/Status";
import { TONES } from "./looks";
import { ScreenLink } from "./ScreenLink";
import { t } from "./words";

interface Props {
  task: Task;
  staged: boolean;
  /** To show a preview of. */
  screen: Screen | undefined;
}

export const TaskCard = memo(function TaskCard({ task, staged, screen }: Props) {
  const { status, wave, attempts, progress, problem, result } = task;
  const name = task.screenName ?? t.deleted;
  const facts = [staged && t.wave(wave), attempts > 1 && t.attempts(attempts)].filter(Boolean).join(" · ");
  return (
    <Paper component="article" aria-label={name} withBorder style={{ overflow: "hidden" }}>
      {screen && <ScreenPreview screen={screen} height={88} />}
      <Stack gap={4} px="sm" py="xs">
        <Group justify="space-between" gap="xs" wrap="nowrap">
          <ScreenLink task={task} />
          <Status tone={TONES[status]}>
            {t.taskStatus[status]}
            {status === "running" && progress !== null && ` ${progress}%`}
          </Status>
        </Group>
        {status === "running" && progress !== null && (
          <Progress value={progress} size={6} color={colorOf("busy")} aria-label={t.transfer(name)} />
        )}
        {facts && (
          <Text size="xs" c="dimmed">
            {facts}
          </Text>
        )}
        {problem && (
          <Text size="xs" c="dimmed">
            {translate(problem)}
          </Text>
        )}
        {result !== null && <Result result={result} />}
      </Stack>
    </Paper>
  );
});

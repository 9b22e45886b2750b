import { Button, Group, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { Section } from "../ui/Section";
import { colorOf } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { type Cause, explain } from "./causes";
import classes from "./Jobs.module.css";
import { TONES } from "./looks";
import { ScreenLink } from "./ScreenLink";
import { TASK_LIST_ID, type TaskFilter } from "./TaskList";
import { t } from "./words";

const CAUSES_AT_ONCE = 6;
const MOST_NAMES = 8;

export function CauseList({ causes }: { causes: readonly Cause[] }) {
  const [limit, setLimit] = useState(CAUSES_AT_ONCE);
  return (
    <Section title={t.attention}>
      {causes.slice(0, limit).map((cause) => (
        <CauseItem key={cause.key} cause={cause} />
      ))}
      {causes.length > limit && (
        <Button variant="default" size="xs" mr="auto" onClick={() => setLimit(limit * 2)}>
          {t.moreCauses(causes.length - limit)}
        </Button>
      )}
    </Section>
  );
}

function CauseItem({ cause: { key, sample, tasks } }: { cause: Cause }) {
  const [, setAddress] = useAddress<TaskFilter>();
  const { what, advice } = explain(sample);
  const color = colorOf(TONES[sample.status]);

  function listAll() {
    setAddress({ cause: key, status: null, q: null });
    document.getElementById(TASK_LIST_ID)?.focus();
  }

  return (
    <Stack role="group" aria-label={what} gap={2} className={classes.cause} style={{ borderColor: color }}>
      <Text size="sm" fw={600} c={color}>
        {t.taskStatus[sample.status]} · {t.screenCount(tasks.length)}
      </Text>
      <Text fw={600}>{what}</Text>
      <Text size="sm">
        {advice || (sample.status !== "waiting" && t.lookAtScreen)} {sample.status === "waiting" && t.keepsTrying}
      </Text>
      <Group gap="4px 16px" mt={4}>
        {tasks.slice(0, MOST_NAMES).map((task) => (
          <ScreenLink key={task.id} task={task} />
        ))}
        {tasks.length > MOST_NAMES && (
          <Button variant="default" size="compact-xs" onClick={listAll}>
            {t.listAll(tasks.length)}
          </Button>
        )}
      </Group>
    </Stack>
  );
}

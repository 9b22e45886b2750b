import { Anchor, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { Eye, type LucideIcon, Power, Sun } from "lucide-react";
import { Link } from "react-router";
import type { Plan, Screen } from "../api/types";
import { formatList } from "../language/format";
import { DayPicture } from "./DayPicture";
import { inOrder } from "./day";
import { type Aspect, planIdOf } from "./hold";
import { describeTime } from "./time";
import { t } from "./words";

interface Props {
  plan: Plan;
  /** Its target in words. */
  target: string;
  screens: readonly Screen[];
}

export function PlanCard({ plan, target, screens }: Props) {
  const { id, name, priority, brightness, sensor, power } = plan;
  const decided = (aspect: Aspect) => screens.filter((screen) => planIdOf(screen, aspect) === id).length;
  const day = [
    ...inOrder(brightness).map(({ at, percent }) => t.stepText(describeTime(at), percent)),
    ...power.map(({ on, off }) => t.onFrom(describeTime(on), describeTime(off))),
  ];
  return (
    <Paper component="article" aria-label={name} withBorder p="md">
      <Group justify="space-between" align="baseline" gap="xs" wrap="nowrap">
        <Title order={2} size="h5" lineClamp={2}>
          <Anchor component={Link} to={`/plans/${id}`} inherit>
            {name}
          </Anchor>
        </Title>
        <Text size="xs" c="dimmed" flex="none">
          {t.priorityOf(priority)}
        </Text>
      </Group>
      <Text size="sm" c="dimmed" truncate title={target} mb="sm">
        {target}
      </Text>
      <Link to={`/plans/${id}`} tabIndex={-1} style={{ textDecoration: "none" }}>
        <DayPicture routine={plan} role="img" aria-label={formatList(day) || name} />
      </Link>
      <Stack gap={4} mt="xs">
        {(brightness.length > 0 || sensor) && <Fact icon={Sun} text={t.decidesBrightness(decided("brightness"))} />}
        {power.length > 0 && <Fact icon={Power} text={t.decidesPower(decided("power"))} />}
        {sensor && <Fact icon={Eye} text={t.followsSensor(sensor.darkPercent, sensor.brightPercent)} />}
      </Stack>
    </Paper>
  );
}

function Fact({ icon: Icon, text }: { icon: LucideIcon; text: string }) {
  return (
    <Group gap={8} wrap="nowrap">
      <Icon size={16} color="var(--mantine-color-dimmed)" aria-hidden />
      <Text size="sm">{text}</Text>
    </Group>
  );
}

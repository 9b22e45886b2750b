import { Grid, SimpleGrid, Text, TextInput } from "@mantine/core";
import type { Plan } from "../api/types";
import { TargetFields } from "../targeting/TargetFields";
import { Section } from "../ui/Section";
import { Curve } from "./Curve";
import { followsTheSun } from "./day";
import { HoursFields } from "./HoursFields";
import { WholeInput } from "./numberInputs";
import { Placeless } from "./Placeless";
import { SensorFields } from "./SensorFields";
import { StepFields } from "./StepFields";
import { t } from "./words";

export type Draft = Omit<Plan, "id" | "version">;

interface Props {
  draft: Draft;
  onChange: (change: Partial<Draft>) => void;
  problems: { name?: string; target?: string };
}

export function PlanFields({ draft, onChange, problems }: Props) {
  const sunny = followsTheSun(draft);
  return (
    <>
      <Section title={t.screens}>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <TextInput
            label={t.name}
            placeholder={t.nameExample}
            required
            withAsterisk={false}
            maxLength={120}
            value={draft.name}
            onChange={(event) => onChange({ name: event.currentTarget.value })}
            error={problems.name}
          />
          <WholeInput
            label={t.priority}
            description={t.priorityHint}
            inputWrapperOrder={["label", "input", "description"]}
            max={1_000_000}
            value={draft.priority}
            onChange={(priority) => onChange({ priority })}
          />
        </SimpleGrid>
        <TargetFields target={draft.target} onChange={(target) => onChange({ target })} error={problems.target} />
        {sunny && <Placeless target={draft.target} />}
      </Section>
      <Section title={t.day}>
        <Grid gap="lg">
          <Grid.Col span={{ base: 12, lg: 7.5 }}>
            <Curve routine={draft} onChange={(brightness) => onChange({ brightness })} />
            <Text size="xs" c="dimmed" mt="xs">
              {t.dragHint}{" "}
              <Text span inherit visibleFrom="sm">
                {t.keysHint}
              </Text>
              <br />
              {t.clockHint} {sunny && t.sunHint}
            </Text>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 4.5 }}>
            <StepFields steps={draft.brightness} onChange={(brightness) => onChange({ brightness })} />
          </Grid.Col>
        </Grid>
      </Section>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7.5 }} display="grid">
          <Section title={t.hours}>
            <HoursFields power={draft.power} onChange={(power) => onChange({ power })} />
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 4.5 }} display="grid">
          <Section title={t.sensor}>
            <SensorFields sensor={draft.sensor} onChange={(sensor) => onChange({ sensor })} />
          </Section>
        </Grid.Col>
      </Grid>
    </>
  );
}

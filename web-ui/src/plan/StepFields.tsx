import { Box, Group, Input, Stack, Text } from "@mantine/core";
import classes from "./Day.module.css";
import { inOrder, MAX_STEPS, repeatsEarlier, type Step, spareStep } from "./day";
import { AddButton, RemoveButton } from "./listButtons";
import { PercentInput } from "./numberInputs";
import { TimeFields } from "./TimeFields";
import { t } from "./words";

/** The steps keep their order while they are edited, so that no field moves from under the hand. */
export function StepFields({ steps, onChange }: { steps: Step[]; onChange: (steps: Step[]) => void }) {
  return (
    <Stack gap="xs">
      {steps.length === 0 && (
        <Text size="sm" c="dimmed">
          {t.noSteps}
        </Text>
      )}
      {[...steps.entries()].map(([index, step]) => (
        <div key={index}>
          <Group gap={6} wrap="nowrap">
            <Box className={classes.number} visibleFrom="xs" aria-hidden>
              {index + 1}
            </Box>
            <TimeFields
              label={t.step(index + 1)}
              at={step.at}
              onChange={(at) => onChange(steps.with(index, { ...step, at }))}
              invalid={repeatsEarlier(steps, index)}
            />
            <PercentInput
              aria-label={t.brightnessOf(t.step(index + 1))}
              flex="0 0 64px"
              rightSectionWidth={24}
              value={step.percent}
              onChange={(percent) => onChange(steps.with(index, { ...step, percent }))}
            />
            <RemoveButton what={t.step(index + 1)} onClick={() => onChange(steps.toSpliced(index, 1))} />
          </Group>
          {repeatsEarlier(steps, index) && <Input.Error mt={4}>{t.sameTime}</Input.Error>}
        </div>
      ))}
      <AddButton disabled={steps.length >= MAX_STEPS} onClick={() => onChange(inOrder([...steps, spareStep(steps)]))}>
        {t.addStep}
      </AddButton>
    </Stack>
  );
}

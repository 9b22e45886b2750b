import { SimpleGrid, Switch } from "@mantine/core";
import type { Plan } from "../api/types";
import { PercentInput } from "./numberInputs";
import { t } from "./words";

const USUAL = { darkPercent: 15, brightPercent: 100 };

export function SensorFields({ sensor, onChange }: Pick<Plan, "sensor"> & { onChange: (to: Plan["sensor"]) => void }) {
  return (
    <>
      <Switch
        label={t.useSensor}
        description={t.sensorHint}
        checked={sensor !== null}
        onChange={(event) => onChange(event.currentTarget.checked ? USUAL : null)}
      />
      {sensor && (
        <SimpleGrid cols={2} spacing="sm">
          <PercentInput
            label={t.inDark}
            value={sensor.darkPercent}
            onChange={(darkPercent) => onChange({ ...sensor, darkPercent })}
            error={sensor.darkPercent > sensor.brightPercent && t.darkAboveBright}
          />
          <PercentInput
            label={t.inLight}
            value={sensor.brightPercent}
            onChange={(brightPercent) => onChange({ ...sensor, brightPercent })}
          />
        </SimpleGrid>
      )}
    </>
  );
}

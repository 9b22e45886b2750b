import { NumberInput, SimpleGrid, Stack, Switch } from "@mantine/core";
import type { Staging } from "../api/types";
import { t } from "./words";

const USUAL = { first: 3, wave: 50, maxFailures: 1, deadlineSeconds: 300, waitSeconds: 0 };

const MAX_SCREENS = 20_000;
const MAX_SECONDS = 7 * 24 * 3600;

const FIELDS = [
  ["first", t.first, 1, MAX_SCREENS],
  ["wave", t.wave, 1, MAX_SCREENS],
  ["maxFailures", t.maxFailures, 0, MAX_SCREENS],
  ["deadlineSeconds", t.deadline, 1, MAX_SECONDS],
  ["waitSeconds", t.wait, 0, MAX_SECONDS],
] as const;

interface Props {
  /** Null for all screens at once. */
  staging: Staging | null;
  onChange: (staging: Staging | null) => void;
}

export function StagingFields({ staging, onChange }: Props) {
  return (
    <Stack gap="xs">
      <Switch
        label={t.staged}
        description={t.stagedHint}
        checked={staging !== null}
        onChange={(event) => onChange(event.currentTarget.checked ? USUAL : null)}
      />
      {staging && (
        <SimpleGrid type="container" cols={{ base: 2, "520px": 3 }} spacing="xs">
          {FIELDS.map(([field, label, min, max]) => (
            <NumberInput
              key={field}
              label={label}
              min={min}
              max={max}
              allowDecimal={false}
              allowNegative={false}
              hideControls
              placeholder={String(USUAL[field])}
              value={staging[field] ?? ""}
              onChange={(value) => onChange({ ...staging, [field]: value === "" ? undefined : Number(value) })}
            />
          ))}
        </SimpleGrid>
      )}
    </Stack>
  );
}

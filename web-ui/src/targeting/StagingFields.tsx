import { NumberInput, SimpleGrid, Stack, Switch } from "@mantine/core";
import type { Staging } from "../api/types";
import { t } from "./words";

const USUAL = { first: 3, wave: 50, maxFailures: 1, deadlineSeconds: 300, waitSeconds: 0 };

const FIELDS = [
  ["first", t.first, 1],
  ["wave", t.wave, 1],
  ["maxFailures", t.maxFailures, 0],
  ["deadlineSeconds", t.deadline, 1],
  ["waitSeconds", t.wait, 0],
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
          {FIELDS.map(([field, label, min]) => (
            <NumberInput
              key={field}
              label={label}
              min={min}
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

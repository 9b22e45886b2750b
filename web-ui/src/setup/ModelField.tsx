import { Anchor, List, Select, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { Model } from "../api/types";
import { translate } from "../language/phrasebook";
import { t } from "./formWords";

interface Props {
  models: readonly Model[];
  value: string;
  onChange: (model: Model) => void;
  error: string | undefined;
}

export function familiesOf(models: readonly Model[]): string[] {
  return [...new Set(models.map(({ family }) => family))];
}

export function ModelField({ models, value, onChange, error }: Props) {
  const chosen = models.find(({ name }) => name === value);
  return (
    <Stack gap={6}>
      <Select
        label={t.model}
        description={t.modelHint}
        data={familiesOf(models).map((family) => ({
          group: t.family(family),
          items: models.filter((model) => model.family === family).map(({ name }) => name),
        }))}
        value={value || null}
        onChange={(next) => {
          const model = models.find(({ name }) => name === next);
          if (model) {
            onChange(model);
          }
        }}
        onFocus={({ target }) => target.select()}
        searchable
        allowDeselect={false}
        nothingFoundMessage={t.noMatch}
        required
        withAsterisk={false}
        error={error}
      />
      {chosen && <Abilities {...chosen.abilities} />}
    </Stack>
  );
}

function Abilities({ maxZones, brightnessLevels, keepsPrograms, builtIn, notes }: Model["abilities"]) {
  const [opened, { toggle }] = useDisclosure();
  return (
    <>
      <Text size="xs" c="dimmed">
        {t.limits(maxZones, brightnessLevels)} {keepsPrograms ? t.keeps : t.forgets}{" "}
        {builtIn.length > 0 && t.draws(builtIn.map((feature) => t.features[feature]))}{" "}
        {notes.length > 0 && (
          <Anchor component="button" type="button" size="xs" underline="always" aria-expanded={opened} onClick={toggle}>
            {opened ? t.less : t.more}
          </Anchor>
        )}
      </Text>
      {opened && (
        <List size="xs" c="dimmed" spacing={2}>
          {notes.map((note) => (
            <List.Item key={note}>{translate(note)}</List.Item>
          ))}
        </List>
      )}
    </>
  );
}

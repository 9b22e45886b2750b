import { Button, Group, Stack, Text, TextInput } from "@mantine/core";
import { Eye } from "lucide-react";
import { type FormEvent, useState } from "react";
import { api, bodyOf } from "../api/client";
import { problemsAt } from "../api/problem";
import type { Schemas, Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { colorOf } from "../ui/Status";
import { type Draft, draftOf, panelOf } from "./draft";
import { t as fields } from "./formWords";
import { PanelFields } from "./PanelFields";
import { PlaceFields } from "./PlaceFields";
import { describeHardware } from "./report";
import { useIdentify } from "./useIdentify";
import { t } from "./words";

const FIELDS = ["name", "timeZone", "tags", "width", "height", "colors"] as const;

interface Props {
  card: Schemas["FoundCard"];
  onAdopted: (screen: Screen) => void;
  onCancel: () => void;
}

export function AdoptForm({ card, onAdopted, onCancel }: Props) {
  const [draft, setDraft] = useState(() => ({ ...draftOf(), ...panelOf(card) }));
  const change = (changes: Partial<Draft>) => setDraft((before) => ({ ...before, ...changes }));
  const identify = useIdentify(card.id);
  // The card can leave the list, and take this form with it, before the answer comes.
  const adopt = useChange(["screens", "groups", "found"], async () => {
    const { name, timeZone, tags, colors } = draft;
    const body = { name, timeZone, tags, colors, width: Number(draft.width), height: Number(draft.height) };
    onAdopted(await bodyOf(api.POST("/api/v1/found/{id}/adopt", { params: { path: { id: card.id } }, body })));
  });
  const problems = problemsAt(adopt.error, FIELDS);
  const untold = [card.width, card.height, card.colors].includes(null);

  function submit(event: FormEvent) {
    event.preventDefault();
    adopt.mutate();
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <Text size="sm" c="dimmed">
          {describeHardware(card)}
        </Text>
        <TextInput
          label={fields.name}
          description={fields.nameHint}
          value={draft.name}
          onChange={({ target }) => change({ name: target.value })}
          error={problems.name}
          maxLength={120}
          required
          withAsterisk={false}
          data-autofocus
        />
        <Group gap="4px 12px" mt={-8}>
          <Button
            variant="default"
            size="xs"
            leftSection={<Eye size={14} aria-hidden />}
            disabled={!draft.name.trim() || identify.isPending}
            onClick={() => identify.mutate(draft.name)}
          >
            {t.showName}
          </Button>
          <Text role="status" size="xs" c={colorOf(identify.error ? "bad" : "busy")}>
            {identify.isPending ? t.showing(identify.variables) : identify.error?.message}
          </Text>
        </Group>
        {untold && <Text size="sm">{t.untold}</Text>}
        {(untold || problems.width || problems.height || problems.colors) && (
          <PanelFields panel={draft} onChange={change} problems={problems} />
        )}
        <PlaceFields place={draft} onChange={change} problems={problems} />
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={onCancel} loading={adopt.isPending}>
          {t.adopt}
        </FormButtons>
      </Stack>
    </form>
  );
}

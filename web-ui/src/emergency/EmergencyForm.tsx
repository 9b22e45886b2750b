import { Button, Group, NativeSelect, Stack, Text, Textarea } from "@mantine/core";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import { formatDuration } from "../language/format";
import { ColorChoice } from "../message/ColorChoice";
import { DraftPreview } from "../message/DraftPreview";
import { Step } from "../message/Step";
import { useSending } from "../message/useSending";
import { t as steps } from "../message/words";
import type { ActionProps } from "../shell/actions";
import { TargetFields } from "../targeting/TargetFields";
import { useScreensOf } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { t } from "./words";

const MAX_LENGTH = 200;

const DURATIONS = [
  { value: "", label: t.untilCleared },
  ...[5, 15, 30, 60, 120, 240, 480, 1440].map((minutes) => ({
    value: String(minutes * 60),
    label: formatDuration(minutes * 60),
  })),
];

export function EmergencyForm(props: ActionProps) {
  const [seconds, setSeconds] = useState("");
  const { draft, change, form, busy, problems } = useSending({
    ...props,
    topic: "emergencies",
    send: (body) =>
      bodyOf(api.POST("/api/v1/emergencies", { body: { ...body, seconds: Number(seconds) || undefined } })),
    unchanged: t.unchanged,
  });
  const screens = useScreensOf(draft.target);
  const text = draft.text.trim();
  // The service would draw a value in their place, which the screens will not.
  const hasBraces = /\{\{.+}}/.test(text);

  return (
    <form {...form}>
      <Stack>
        <Step number={1} title={steps.what} color="red">
          <Textarea
            label={t.text}
            size="md"
            labelProps={{ fz: "sm" }}
            rows={2}
            data-autofocus
            value={draft.text}
            onChange={(event) => change({ text: event.currentTarget.value })}
            error={text.length > MAX_LENGTH ? t.tooLong(text.length, MAX_LENGTH) : problems.text}
          />
          <Group gap={6} role="group" aria-label={t.phrases}>
            {t.ready.map((phrase) => (
              <Button key={phrase} variant="default" size="xs" radius="xl" onClick={() => change({ text: phrase })}>
                {phrase}
              </Button>
            ))}
          </Group>
          <Group justify="space-between" gap="xs">
            <ColorChoice color={draft.color} onChange={(color) => change({ color })} />
            <NativeSelect
              label={t.lasts}
              data={DURATIONS}
              value={seconds}
              onChange={(event) => setSeconds(event.currentTarget.value)}
              styles={{ root: { display: "flex", alignItems: "center", gap: 12 } }}
            />
          </Group>
        </Step>
        <Step number={2} title={steps.where} color="red">
          <TargetFields target={draft.target} onChange={(target) => change({ target })} error={problems.target} />
        </Step>
        <Step number={3} title={steps.send} color="red">
          <Text size="sm">{t.effect}</Text>
          <DraftPreview text={text} color={draft.color} screens={screens} plain={hasBraces} />
          {hasBraces && <Text size="sm">{t.asTyped}</Text>}
          <ErrorNote>{problems.other}</ErrorNote>
        </Step>
        <FormButtons onCancel={props.onClose} color="red" loading={busy}>
          {t.start(screens.length)}
        </FormButtons>
      </Stack>
    </form>
  );
}

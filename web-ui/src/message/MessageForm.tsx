import { Stack, Text, Textarea } from "@mantine/core";
import { api, bodyOf } from "../api/client";
import type { ActionProps } from "../shell/actions";
import { TargetFields } from "../targeting/TargetFields";
import { useScreensOf } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { colorOf } from "../ui/Status";
import { ColorChoice } from "./ColorChoice";
import { DraftPreview } from "./DraftPreview";
import { MessagesUp } from "./MessagesUp";
import { Step } from "./Step";
import { type Draft, useSending } from "./useSending";
import { t } from "./words";

function publish({ text, color, target }: Draft) {
  return bodyOf(api.POST("/api/v1/messages", { body: { zones: [{ type: "text", text, color }], target } }));
}

export function MessageForm(props: ActionProps) {
  const { draft, change, form, busy, problems } = useSending({
    ...props,
    topic: "campaigns",
    send: publish,
    unchanged: t.unchanged,
  });
  const screens = useScreensOf(draft.target);
  const takenOver = screens.filter(({ state }) => state.emergencyId !== null).length;

  return (
    <>
      <form {...form}>
        <Stack>
          <Step number={1} title={t.what}>
            <Textarea
              label={t.message}
              placeholder={t.example}
              size="md"
              labelProps={{ fz: "sm" }}
              rows={2}
              data-autofocus
              value={draft.text}
              onChange={(event) => change({ text: event.currentTarget.value })}
              error={problems.text}
            />
            <ColorChoice color={draft.color} onChange={(color) => change({ color })} />
          </Step>
          <Step number={2} title={t.where}>
            <TargetFields target={draft.target} onChange={(target) => change({ target })} error={problems.target} />
          </Step>
          <Step number={3} title={t.send}>
            <Text size="sm">{t.effect}</Text>
            <DraftPreview text={draft.text.trim()} color={draft.color} screens={screens} />
            {takenOver > 0 && (
              <Text size="sm" c={colorOf("warning")}>
                {t.underEmergency(takenOver)}
              </Text>
            )}
            <ErrorNote>{problems.other}</ErrorNote>
          </Step>
          <FormButtons onCancel={props.onClose} loading={busy}>
            {t.publish(screens.length)}
          </FormButtons>
        </Stack>
      </form>
      <MessagesUp />
    </>
  );
}

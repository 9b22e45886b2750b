import { Button, Stack, Text, Textarea } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type SubmitEvent, useMemo, useState } from "react";
import { useNavigate } from "react-router";
import { problemsAt } from "../api/problem";
import { TargetFields } from "../targeting/TargetFields";
import { useTarget } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { countOf } from "../ui/words";
import { ColorField } from "./ColorField";
import { DraftPreview } from "./DraftPreview";
import { oneOfEachKind } from "./kinds";
import { COLOR_FIELD, type Message, TEXT_FIELD, useDraftPreview, usePublish } from "./queries";

const TYPING_PAUSE_MS = 250;

export function MessageForm({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const { target, setTarget, screens } = useTarget();
  const [message, setMessage] = useState<Message>({ text: "", color: "red" });

  const [exampleId, setExampleId] = useState<number>();
  const examples = useMemo(() => oneOfEachKind(screens), [screens]);
  const example = examples.find(({ id }) => id === exampleId) ?? examples[0];
  const [draft] = useDebouncedValue(message, TYPING_PAUSE_MS);
  const preview = useDraftPreview(draft, example);

  const publish = usePublish();
  // A refusal stops applying as soon as the form is edited.
  const edited = publish.variables?.message !== message || publish.variables.target !== target;
  const refusal = edited ? null : publish.error;
  const problems = problemsAt(refusal ?? preview.error, [TEXT_FIELD, COLOR_FIELD, "target"]);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    publish.mutate({ message, target }, { onSuccess: ({ jobId }) => jobId !== null && watch(jobId) });
  }

  function watch(jobId: number) {
    onClose();
    void navigate(`/jobs/${jobId}`);
  }

  if (publish.data?.jobId === null) {
    return (
      <Stack align="end">
        <Text role="alert" w="100%">
          Published. These screens already show this message, so there is no job to watch.
        </Text>
        <Button onClick={onClose} autoFocus>
          Done
        </Button>
      </Stack>
    );
  }

  return (
    <form onSubmit={submit}>
      <Stack gap="sm">
        <TargetFields target={target} onChange={setTarget} screens={screens} error={problems.target} />
        <Textarea
          label="Message"
          autosize
          minRows={2}
          maxRows={6}
          value={message.text}
          onChange={(event) => setMessage({ ...message, text: event.currentTarget.value })}
          error={problems[TEXT_FIELD]}
          errorProps={{ role: "alert", fz: "sm" }}
        />
        <ColorField
          value={message.color}
          onChange={(color) => setMessage({ ...message, color })}
          error={problems[COLOR_FIELD]}
        />
        <DraftPreview
          examples={examples}
          screen={example}
          onScreenChange={setExampleId}
          src={preview.data}
          failed={preview.isError}
        />
        <Text size="sm">
          The message outranks other campaigns on these screens until you end it under Campaigns. It replaces the last
          message to the same target.
        </Text>
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons
          onCancel={onClose}
          loading={publish.isPending || publish.isSuccess}
          disabled={screens.length === 0 || message.text.trim() === ""}
        >
          {screens.length > 0 ? `Publish to ${countOf(screens.length, "screen")}` : "Publish"}
        </FormButtons>
      </Stack>
    </form>
  );
}

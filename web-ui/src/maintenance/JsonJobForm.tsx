import { Button, Divider, Stack, Textarea } from "@mantine/core";
import { type FormEvent, type ReactNode, useState } from "react";
import { problemsAt } from "../api/problem";
import { ErrorNote } from "../ui/ErrorNote";
import { Consent } from "./Consent";
import { Outcome } from "./Outcome";
import { useStartJob } from "./useStartJob";
import { t } from "./words";

interface Props {
  screenId: number;
  type: "command" | "store-batch";
  /** Of the command, or of the batch file. */
  name: string;
  /** The setting that is typed as JSON, if there is one. */
  json?: { setting: string; label: string; hint: string; initial: string };
  danger?: string;
  submit: string;
  /** The fields above the JSON. */
  children?: ReactNode;
}

/** Sends a job of the console, and shows the reply under it. */
export function JsonJobForm({ screenId, type, name, json, danger, submit, children }: Props) {
  const [text, setText] = useState(json?.initial ?? "{}");
  const [malformed, setMalformed] = useState(false);
  const [confirm, setConfirm] = useState(false);
  const start = useStartJob();

  function send(event: FormEvent) {
    event.preventDefault();
    const value = parse(text);
    setMalformed(value === undefined);
    if (value !== undefined) {
      const settings = json ? { name, [json.setting]: value } : { name };
      start.mutate(
        { type, target: { screenIds: [screenId] }, settings, confirm },
        { onSuccess: () => setConfirm(false) },
      );
    }
  }

  return (
    <>
      <Stack component="form" onSubmit={send} maw={560}>
        {children}
        {json && (
          <Textarea
            label={json.label}
            description={json.hint}
            error={malformed && t.notJson}
            autosize
            minRows={3}
            maxRows={20}
            spellCheck={false}
            autoCapitalize="off"
            styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)" } }}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
        {danger && <Consent danger={danger} given={confirm} onChange={setConfirm} />}
        {/* With its path, which alone tells where in the JSON the fault is. */}
        <ErrorNote>{problemsAt(start.error, []).other?.replaceAll("settings.", "")}</ErrorNote>
        <Button
          type="submit"
          color={danger && "red"}
          disabled={danger !== undefined && !confirm}
          loading={start.isPending}
          miw={96}
          style={{ alignSelf: "start" }}
        >
          {submit}
        </Button>
      </Stack>
      {start.data && (
        <>
          <Divider />
          <Outcome jobId={start.data.id} />
        </>
      )}
    </>
  );
}

/** Undefined, which no JSON is, if the text is not JSON. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

import { Button, Divider, Stack } from "@mantine/core";
import { type FormEvent, type ReactNode, useState } from "react";
import { ApiError, capitalized } from "../api/problem";
import { ErrorNote } from "../ui/ErrorNote";
import { useAddress } from "../ui/useAddress";
import { Consent } from "./Consent";
import { Outcome } from "./Outcome";
import { useStartJob } from "./useStartJob";

export const CODE_INPUT = {
  autosize: true,
  maxRows: 20,
  spellCheck: false,
  autoCapitalize: "off",
  styles: { input: { fontFamily: "var(--mantine-font-family-monospace)" } },
};

interface Props {
  screenId: number;
  type: "command" | "store-batch";
  /** Gives undefined if there is nothing fit to send. */
  settings: () => Record<string, unknown> | undefined;
  /** The paths in the settings that have a field. */
  paths: readonly string[];
  danger?: string;
  submit: string;
  children: (problemAt: (path: string) => string | undefined) => ReactNode;
}

/** Sends a job of the console, and shows the reply under it. */
export function ConsoleForm({ screenId, type, settings, paths, danger, submit, children }: Props) {
  const [address, setAddress] = useAddress<"job" | "batchJob">();
  const part = type === "command" ? "job" : "batchJob";
  const jobId = Number(address(part));
  const [confirm, setConfirm] = useState(false);
  const start = useStartJob();
  const refusals = start.error instanceof ApiError ? start.error.errors : [];

  /** With the rest of its path, which alone tells where in a field's JSON the fault is. */
  function problemAt(path: string) {
    const { field = "", message } =
      refusals.find((each) => `${each.field}.`.replace("[", ".").startsWith(`settings.${path}.`)) ?? {};
    const within = field.slice(`settings.${path}`.length).replace(/^\./, "");
    return message && (within ? `${within}: ${message}` : capitalized(message));
  }

  function send(event: FormEvent) {
    event.preventDefault();
    const given = settings();
    if (given) {
      start.mutate({ type, target: { screenIds: [screenId] }, settings: given, confirm }, { onSuccess: started });
    }
  }

  function started({ id }: { id: number }) {
    setConfirm(false);
    setAddress({ [part]: id });
  }

  return (
    <>
      <Stack component="form" onSubmit={send} maw={560}>
        {children(problemAt)}
        {danger && <Consent danger={danger} given={confirm} onChange={setConfirm} />}
        <ErrorNote>{!paths.some(problemAt) && start.error?.message}</ErrorNote>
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
      {jobId > 0 && !start.isPending && !start.isError && (
        <>
          <Divider />
          <Outcome jobId={jobId} />
        </>
      )}
    </>
  );
}

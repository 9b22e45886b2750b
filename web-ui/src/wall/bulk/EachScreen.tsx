import { Alert, Button, Group, List, Progress as ProgressBar, Stack, Text } from "@mantine/core";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Screen } from "../../api/types";
import { useChange } from "../../api/useChange";
import { FormButtons } from "../../ui/FormButtons";
import { notifyDone } from "../../ui/notify";
import { withListAtRest } from "./listAtRest";
import { type Progress, runEach } from "./runEach";
import { t } from "./words";

const MAX_LISTED = 100;

/** What each of the bar's own forms is given. */
export interface BulkProps {
  screens: readonly Screen[];
  onClose: () => void;
}

interface Props extends BulkProps {
  send: (screen: Screen) => Promise<unknown>;
  submit: string;
  /** Says that it worked for so many. */
  done: (count: number) => string;
  deletes?: boolean;
  /** What will follow, and any fields. */
  children: ReactNode;
}

/** A form for what takes a request for each screen. It shows how far it is, and stays open to tell which failed. */
export function EachScreen({ screens, send, submit, done, deletes, onClose, children }: Props) {
  const [progress, setProgress] = useState<Progress<Screen>>();
  const stop = useRef<AbortController>(null);
  useEffect(() => () => stop.current?.abort(), []);

  const run = useChange(["screens", "groups"], async (some: readonly Screen[]) => {
    stop.current = new AbortController();
    const { signal } = stop.current;
    const work = () => runEach(some, send, signal, setProgress);
    const result = await (deletes ? withListAtRest(work) : work());
    if (result.done === result.total) {
      notifyDone(done(result.done));
    } else if (signal.aborted) {
      notifyDone(t.stopped(result.done, result.total));
    }
    if (result.failures.length === 0 && !signal.aborted) {
      onClose();
    }
  });

  if (!progress) {
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run.mutate(screens);
        }}
      >
        <Stack>
          {children}
          <FormButtons onCancel={onClose} color={deletes ? "red" : undefined} disabled={screens.length === 0}>
            {submit}
          </FormButtons>
        </Stack>
      </form>
    );
  }

  const { total, failures } = progress;
  return (
    <Stack>
      <Stack gap={6}>
        <Text size="sm">{t.progress(progress.done, total)}</Text>
        <ProgressBar
          aria-label={submit}
          color={failures.length > 0 ? "red" : undefined}
          value={(100 * (progress.done + failures.length)) / total}
        />
      </Stack>
      {failures.length > 0 && <Failures failures={failures} />}
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={onClose} autoFocus>
          {run.isPending ? t.stop : t.close}
        </Button>
        {!run.isPending && <Button onClick={() => run.mutate(failures.map(({ item }) => item))}>{t.again}</Button>}
      </Group>
    </Stack>
  );
}

function Failures({ failures }: Pick<Progress<Screen>, "failures">) {
  return (
    <Alert color="red" title={t.failed(failures.length)}>
      <List size="sm" spacing={4} listStyleType="none" p={0} mah="40vh" tabIndex={0} style={{ overflowY: "auto" }}>
        {failures.slice(0, MAX_LISTED).map(({ item, message }) => (
          <List.Item key={item.id}>
            <b>{item.name}</b> · {message}
          </List.Item>
        ))}
        {failures.length > MAX_LISTED && <List.Item>{t.andMore(failures.length - MAX_LISTED)}</List.Item>}
      </List>
    </Alert>
  );
}

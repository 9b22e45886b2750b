import { Alert, Button, Group } from "@mantine/core";

import { Fragment, type ReactNode, useEffect, useState } from "react";
import { t } from "./words";

interface Props<T> {
  /** As the service has it now. */
  latest: T;
  /**
   * A form that starts from `base`, and sends `unlessChanged(base)` with its PUT. If it stays open after saving, it
   * passes the answer to `saved`.
   */
  children: (base: T, saved: (answer: T) => void) => ReactNode;
}

/** Keeps a form on the version that it was opened with, and lets its user decide when somebody else saves another. */
export function Editing<T extends { id: number; version: string }>({ latest, children }: Props<T>) {
  const [base, setBase] = useState(latest);
  const [seen, setSeen] = useState([latest.version]);
  const [round, setRound] = useState(0);

  function adopt(next: T) {
    setBase(next);
    setSeen([base.version, next.version]);
  }

  function startOver() {
    adopt(latest);
    setRound(round + 1);
  }

  return (
    <>
      {!seen.includes(latest.version) && <Conflict onTheirs={startOver} onMine={() => adopt(latest)} />}
      <Fragment key={round}>{children(base, adopt)}</Fragment>
    </>
  );
}

/** The event for a form's own save can come before the answer to it, so the notice waits a moment. */
const GRACE_MS = 700;

function Conflict({ onTheirs, onMine }: { onTheirs: () => void; onMine: () => void }) {
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setDue, GRACE_MS, true);
    return () => clearTimeout(timer);
  }, []);
  if (!due) {
    return null;
  }
  return (
    <Alert
      color="yellow"
      title={t.changedTitle}
      mb="md"
      pos="sticky"
      top="calc(var(--covered) + 8px)"
      style={{ zIndex: 5 }}
    >
      {t.changed}
      <Group gap="xs" mt="xs">
        <Button variant="default" size="xs" onClick={onTheirs}>
          {t.loadTheirs}
        </Button>
        <Button variant="default" size="xs" onClick={onMine}>
          {t.keepMine}
        </Button>
      </Group>
    </Alert>
  );
}

import { Button, Group, Stack, TextInput } from "@mantine/core";
import { Upload } from "lucide-react";
import { type FormEvent, useState } from "react";
import { api, bodyOf, unlessChanged } from "../api/client";
import { problemsAt } from "../api/problem";
import type { Calendar } from "../api/types";
import { useChange } from "../api/useChange";
import { Can } from "../ui/Can";
import { ErrorNote } from "../ui/ErrorNote";
import { LeaveGuard } from "../ui/LeaveGuard";
import { notifyDone } from "../ui/notify";
import { Section } from "../ui/Section";
import { Status } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { EntryList } from "./EntryList";
import { type Row, refusedIndex, rowsOf, withNewRow } from "./entries";
import { ImportDialog } from "./ImportDialog";
import { PAGE_SIZE, useEntryView } from "./useEntryView";
import { t } from "./words";
import { YearView } from "./YearView";

interface Draft {
  name: string;
  rows: readonly Row[];
}

interface Props {
  /** Without it, the form makes a new one. */
  base?: Calendar;
  onSaved: (calendar: Calendar) => void;
}

export function CalendarForm({ base, onSaved }: Props) {
  const [draft, setDraft] = useState<Draft>(() => ({
    name: base?.name ?? "",
    rows: base ? rowsOf(base.entries) : withNewRow([], ""),
  }));
  const [stored, setStored] = useState(draft);
  const [address, setAddress] = useAddress<"import">();
  const view = useEntryView();
  const save = useChange(["calendars"], ({ name, rows }: Draft) => {
    const body = { name, entries: rows.map(({ entry }) => entry) };
    return bodyOf(
      base
        ? api.PUT("/api/v1/calendars/{id}", { params: unlessChanged(base), body })
        : api.POST("/api/v1/calendars", { body }),
    );
  });
  const unsaved = draft.name !== stored.name || draft.rows !== stored.rows;
  const refusedAt = refusedIndex(save.error) ?? -1;
  const refusedPath = `entries[${refusedAt}]` as const;
  const problems = problemsAt(save.error, ["name", refusedPath, "entries"]);
  const closeImport = () => setAddress({ import: null });

  function submit(event: FormEvent) {
    event.preventDefault();
    save.mutate(draft, {
      onSuccess(answer) {
        setStored(draft);
        notifyDone(t.saved(answer.name));
        onSaved(answer);
      },
      onError(error) {
        const index = refusedIndex(error);
        if (index !== undefined) {
          view.show("", Math.floor(index / PAGE_SIZE) + 1);
        }
      },
    });
  }

  function takeImport(answer: Calendar) {
    const rows = rowsOf(answer.entries);
    setStored({ name: answer.name, rows });
    setDraft({ name: draft.name === stored.name ? answer.name : draft.name, rows });
    view.show("", 1);
    save.reset();
    onSaved(answer);
  }

  return (
    <Stack>
      <form onSubmit={submit}>
        <Stack>
          <TextInput
            label={t.name}
            maxLength={120}
            required
            withAsterisk={false}
            maw={480}
            value={draft.name}
            onChange={({ target }) => setDraft({ ...draft, name: target.value })}
            error={problems.name}
          />
          <Section
            title={t.entries}
            actions={
              base && (
                <Can>
                  <Button
                    variant="default"
                    size="xs"
                    leftSection={<Upload size={14} aria-hidden />}
                    onClick={() => setAddress({ import: 1 })}
                  >
                    {t.replace}
                  </Button>
                </Can>
              )
            }
          >
            <EntryList
              rows={draft.rows}
              onChange={(rows) => setDraft({ ...draft, rows })}
              view={view}
              refused={{ row: save.variables?.rows[refusedAt], problem: problems[refusedPath] }}
            />
            <ErrorNote>{problems.entries ?? problems.other}</ErrorNote>
            <Group
              justify="end"
              pos={unsaved ? "sticky" : undefined}
              bottom={0}
              py="xs"
              mb={-10}
              bg="var(--mantine-color-body)"
              style={{ zIndex: 2 }}
            >
              {unsaved && <Status tone="warning">{t.unsaved}</Status>}
              <Can>
                <Button type="submit" loading={save.isPending}>
                  {t.save}
                </Button>
              </Can>
            </Group>
          </Section>
        </Stack>
      </form>
      {base && (
        <>
          <YearView id={base.id} outdated={draft.rows !== stored.rows} />
          <ImportDialog
            opened={Boolean(address("import"))}
            replacing={base}
            onImported={takeImport}
            onDone={closeImport}
            onClose={closeImport}
          />
        </>
      )}
      <LeaveGuard unsaved={unsaved} />
    </Stack>
  );
}

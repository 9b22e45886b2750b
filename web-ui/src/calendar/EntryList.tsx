import { Button, Group, Pagination, Text, TextInput } from "@mantine/core";
import { Plus, Search } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import classes from "./Entries.module.css";
import { EntryRow } from "./EntryRow";
import { type Entry, matching, type Row, withNewRow } from "./entries";
import { type EntryView, PAGE_SIZE } from "./useEntryView";
import { t } from "./words";

interface Props {
  rows: readonly Row[];
  onChange: (rows: readonly Row[]) => void;
  view: EntryView;
  refused: { row: Row | undefined; problem: string | undefined };
}

/** A page at a time, as there may be thousands. */
export function EntryList({ rows, onChange, view, refused }: Props) {
  const list = useRef<HTMLDivElement>(null);
  const { filter, show } = view;
  const found = matching(rows, filter);
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(view.page, pages));
  const start = (page - 1) * PAGE_SIZE;
  const shown = found.slice(start, start + PAGE_SIZE);

  function add() {
    flushSync(() => {
      onChange(withNewRow(rows, filter));
      show(filter, 1);
    });
    list.current?.querySelector("input")?.focus();
  }

  function edit(id: number, entry: Entry) {
    onChange(rows.map((row) => (row.id === id ? { id, entry, editedUnder: filter } : row)));
  }

  return (
    <>
      <Group gap="xs" justify="space-between">
        <Button variant="default" leftSection={<Plus size={16} aria-hidden />} onClick={add}>
          {t.addEntry}
        </Button>
        {(rows.length > PAGE_SIZE || filter) && (
          <TextInput
            type="search"
            aria-label={t.filter}
            placeholder={t.filter}
            leftSection={<Search size={16} aria-hidden />}
            value={filter}
            onChange={({ target }) => show(target.value, 1)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
            flex="1 1 11rem"
            maw="20rem"
          />
        )}
      </Group>
      <div ref={list} className={classes.list}>
        {shown.map((row, i) => (
          <EntryRow
            key={row.id}
            label={row.entry.name || t.entry(start + i + 1)}
            entry={row.entry}
            problem={row === refused.row ? refused.problem : undefined}
            onChange={(entry) => edit(row.id, entry)}
            onRemove={() => onChange(rows.filter((each) => each !== row))}
          />
        ))}
        {shown.length === 0 && (
          <Text size="sm" c="dimmed">
            {rows.length === 0 ? t.noEntries : t.noMatch}
          </Text>
        )}
      </div>
      {pages > 1 && (
        <Group gap="xs" justify="space-between">
          <Text size="sm" c="dimmed">
            {t.pageOf(start + 1, start + shown.length, found.length)}
          </Text>
          <Pagination
            total={pages}
            value={page}
            onChange={(next) => show(filter, next)}
            gap={4}
            getItemProps={(number) => ({ "aria-label": t.page(number) })}
            getControlProps={(control) => ({ "aria-label": control === "previous" ? t.previous : t.next })}
          />
        </Group>
      )}
    </>
  );
}

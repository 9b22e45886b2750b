import { ActionIcon, Anchor, Checkbox, Code, Text, TextInput } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { formatDay } from "../language/format";
import { colorOf } from "../ui/Status";
import classes from "./Entries.module.css";
import { type Entry, repeatOf, YEARLY } from "./entries";
import { t } from "./words";

const MOST_EXCEPTIONS = 5;
const LAST_DATE = "9999-12-31";

interface Props {
  label: string;
  entry: Entry;
  problem: string | undefined;
  onChange: (entry: Entry) => void;
  onRemove: () => void;
}

export function EntryRow({ label, entry, problem, onChange, onRemove }: Props) {
  const repeat = repeatOf(entry);
  const exceptions = entry.exceptDates ?? [];
  return (
    <fieldset className={classes.row} aria-label={label}>
      <TextInput
        className={classes.name}
        label={t.entryName}
        maxLength={120}
        value={entry.name ?? ""}
        onChange={({ target }) => onChange({ ...entry, name: target.value })}
      />
      <TextInput
        label={t.date}
        type="date"
        max={LAST_DATE}
        required
        withAsterisk={false}
        value={entry.date}
        onChange={({ target }) => onChange({ ...entry, date: target.value })}
        error={Boolean(problem)}
      />
      <TextInput
        label={t.lastDay}
        type="date"
        max={LAST_DATE}
        value={entry.endDate ?? ""}
        onChange={({ target }) => onChange({ ...entry, endDate: target.value || null })}
        error={Boolean(problem)}
        styles={{ input: { color: entry.endDate ? undefined : "var(--mantine-color-placeholder)" } }}
      />
      <div className={classes.yearly}>
        {repeat !== "other" && (
          <Checkbox
            label={t.yearly}
            checked={repeat === "yearly"}
            onChange={({ target }) => onChange({ ...entry, rrule: target.checked ? YEARLY : null })}
          />
        )}
      </div>
      <ActionIcon
        className={classes.remove}
        variant="subtle"
        color="gray"
        size={36}
        aria-label={t.removeEntry}
        onClick={onRemove}
      >
        <Trash2 size={16} aria-hidden />
      </ActionIcon>
      {repeat === "other" && (
        <Text className={classes.note} size="xs" c="dimmed">
          {t.ownRule} <Code c="var(--mantine-color-text)">{entry.rrule}</Code>{" "}
          <Anchor
            component="button"
            type="button"
            underline="always"
            inherit
            onClick={() => onChange({ ...entry, rrule: null, exceptDates: [] })}
          >
            {t.dropRule}
          </Anchor>
        </Text>
      )}
      {exceptions.length > 0 && (
        <Text className={classes.note} size="xs" c="dimmed">
          {t.exceptions(exceptions.slice(0, MOST_EXCEPTIONS).map(formatDay).join(t.comma))}
          {exceptions.length > MOST_EXCEPTIONS && ` ${t.others(exceptions.length - MOST_EXCEPTIONS)}`}
        </Text>
      )}
      {problem && (
        <Text ref={reveal} className={classes.note} role="alert" size="sm" c={colorOf("bad")}>
          {problem}
        </Text>
      )}
    </fieldset>
  );
}

/** A refused entry may be far above the button that saves. */
function reveal(problem: HTMLElement | null) {
  problem?.scrollIntoView({ block: "center" });
}

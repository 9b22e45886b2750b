import { ActionIcon, Button, Group, Input, Stack } from "@mantine/core";
import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { t } from "./words";

/** A schedule may have hundreds, which would bury the rest of the form. */
const FIRST_SHOWN = 8;

interface Props<T> {
  label: string;
  hint?: string;
  error?: string;
  addLabel: string;
  removeLabel: string;
  items: T[];
  fresh: T;
  onChange: (items: T[]) => void;
  /** `number` counts from 1. */
  children: (item: T, change: (item: T) => void, number: number) => ReactNode;
  note?: (item: T) => ReactNode;
}

/** Fields that can be added and removed. */
export function Rows<T>({
  label,
  hint,
  error,
  addLabel,
  removeLabel,
  items,
  fresh,
  onChange,
  children,
  note,
}: Props<T>) {
  const [all, setAll] = useState(false);
  const shown = all ? items : items.slice(0, FIRST_SHOWN);
  return (
    <Stack gap={6} role="group" aria-label={label}>
      <div>
        <Input.Label labelElement="div">{label}</Input.Label>
        {hint && <Input.Description>{hint}</Input.Description>}
      </div>
      {shown.map((item, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row has only its place, as its value changes with each key.
        <Group key={i} gap="4px 12px">
          <Group gap={6} wrap="nowrap">
            {children(item, (next) => onChange(items.with(i, next)), i + 1)}
            <ActionIcon
              variant="subtle"
              color="gray"
              size="input-sm"
              aria-label={t.numbered(removeLabel, i + 1)}
              onClick={() => onChange(items.toSpliced(i, 1))}
            >
              <X size={16} aria-hidden />
            </ActionIcon>
          </Group>
          {note?.(item)}
        </Group>
      ))}
      {error && <Input.Error>{error}</Input.Error>}
      <Group gap="xs">
        {shown.length < items.length && (
          <Button variant="default" size="xs" onClick={() => setAll(true)}>
            {t.showAll(items.length)}
          </Button>
        )}
        <Button
          variant="default"
          size="xs"
          leftSection={<Plus size={14} aria-hidden />}
          onClick={() => {
            setAll(true);
            onChange([...items, fresh]);
          }}
        >
          {addLabel}
        </Button>
      </Group>
    </Stack>
  );
}

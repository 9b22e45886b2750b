import { ActionIcon, Group, TextInput } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useState } from "react";
import { t } from "./showingWords";
import { addDays, instantOf } from "./signTime";

export function DayPicker({ day, today, onChange }: { day: string; today: string; onChange: (day: string) => void }) {
  const [typed, setTyped] = useState(day);
  useEffect(() => setTyped(day), [day]);

  function type(text: string) {
    setTyped(text);
    if (instantOf(text, "UTC")) {
      onChange(text);
    }
  }

  return (
    <Group gap="xs">
      <ActionIcon variant="default" size="input-sm" aria-label={t.dayBefore} onClick={() => onChange(addDays(day, -1))}>
        <ChevronLeft size={16} aria-hidden />
      </ActionIcon>
      <TextInput
        type="date"
        aria-label={t.day}
        max={today}
        value={typed}
        onChange={(event) => type(event.target.value)}
      />
      <ActionIcon
        variant="default"
        size="input-sm"
        aria-label={t.dayAfter}
        disabled={day >= today}
        onClick={() => onChange(addDays(day, 1))}
      >
        <ChevronRight size={16} aria-hidden />
      </ActionIcon>
    </Group>
  );
}

import { ActionIcon, Button, Group, SegmentedControl, Text } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { locale } from "../language/language";
import classes from "./Agenda.module.css";
import { addDays, step, type View } from "./days";
import { t } from "./words";

const weeks = new Intl.DateTimeFormat(locale, { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });
const months = new Intl.DateTimeFormat(locale, { month: "long", year: "numeric", timeZone: "UTC" });

interface Props {
  view: View;
  day: string;
  /** A date of null is today. */
  onChange: (change: { view?: View; date?: string | null }) => void;
}

export function Toolbar({ view, day, onChange }: Props) {
  const first = new Date(day);
  const go = (count: number) => onChange({ date: step(view, day, count) });
  return (
    <Group gap="xs">
      <ActionIcon.Group>
        <ActionIcon variant="default" size="input-sm" aria-label={t.previous[view]} onClick={() => go(-1)}>
          <ChevronLeft size={18} aria-hidden />
        </ActionIcon>
        <ActionIcon variant="default" size="input-sm" aria-label={t.next[view]} onClick={() => go(1)}>
          <ChevronRight size={18} aria-hidden />
        </ActionIcon>
      </ActionIcon.Group>
      <Button variant="default" onClick={() => onChange({ date: null })}>
        {t.today}
      </Button>
      <Text fw={600} aria-live="polite" className={classes.title}>
        {view === "week" ? weeks.formatRange(first, new Date(addDays(day, 6))) : months.format(first)}
      </Text>
      <SegmentedControl<View>
        ml="auto"
        aria-label={t.span}
        value={view}
        onChange={(next) => onChange({ view: next })}
        data={[
          { value: "week", label: t.week },
          { value: "month", label: t.month },
        ]}
      />
    </Group>
  );
}

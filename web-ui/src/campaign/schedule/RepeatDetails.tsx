import { Group, NativeSelect, NumberInput } from "@mantine/core";
import { capitalized } from "../../api/problem";
import { daysIn, LAST, type Repeat, WEEKDAYS } from "./repeat";
import { monthDayName, monthName, nthName, weekdayName } from "./sentence";
import { t } from "./words";

const MAX_WEEKS = 10_000;

const upTo = (last: number) => Array.from({ length: last }, (_, i) => i + 1);

/** The numbers that a kind of repeat needs, if any. */
export function RepeatDetails({ repeat, onChange }: { repeat: Repeat; onChange: (repeat: Repeat) => void }) {
  switch (repeat.kind) {
    case "weeks":
      return (
        <NumberInput
          label={t.weeksApart}
          min={1}
          max={MAX_WEEKS}
          allowDecimal={false}
          allowNegative={false}
          hideControls
          value={repeat.every || ""}
          onChange={(every) => onChange({ ...repeat, every: Number(every) })}
        />
      );
    case "monthDate":
      return (
        <Choice
          label={t.dayOfMonth}
          among={[...upTo(31), LAST]}
          name={monthDayName}
          value={repeat.day}
          onChange={(day) => onChange({ ...repeat, day })}
        />
      );
    case "monthWeekday":
      return (
        <Group grow gap="sm">
          <Choice
            label={t.which}
            among={[...upTo(5), LAST]}
            name={nthName}
            value={repeat.nth}
            onChange={(nth) => onChange({ ...repeat, nth })}
          />
          <Choice
            label={t.weekday}
            among={WEEKDAYS}
            name={weekdayName}
            value={repeat.weekday}
            onChange={(weekday) => onChange({ ...repeat, weekday })}
          />
        </Group>
      );
    case "yearly":
      return (
        <Group grow gap="sm">
          <Choice
            label={t.month}
            among={upTo(12)}
            name={monthName}
            value={repeat.month}
            onChange={(month) => onChange({ ...repeat, month, day: Math.min(repeat.day, daysIn(month)) })}
          />
          <Choice
            label={t.dayOfMonth}
            among={upTo(daysIn(repeat.month))}
            name={monthDayName}
            value={repeat.day}
            onChange={(day) => onChange({ ...repeat, day })}
          />
        </Group>
      );
    default:
      return null;
  }
}

interface ChoiceProps {
  label: string;
  among: number[];
  name: (value: number) => string;
  value: number;
  onChange: (value: number) => void;
}

function Choice({ label, among, name, value, onChange }: ChoiceProps) {
  return (
    <NativeSelect
      label={label}
      data={among.map((one) => ({ value: String(one), label: capitalized(name(one)) }))}
      value={String(value)}
      onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
    />
  );
}

import { ActionIcon, Text, Title } from "@mantine/core";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { memo } from "react";
import { locale } from "../language/language";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { addDays, type Day, stretchesOf, today } from "./days";
import { Stretches } from "./Stretches";
import { useDays } from "./useDays";
import { t } from "./words";
import classes from "./YearView.module.css";

const MONTH = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
const WEEKDAY = new Intl.DateTimeFormat(locale, { weekday: "narrow", timeZone: "UTC" });
const DAY = new Intl.DateTimeFormat(locale, { day: "numeric", timeZone: "UTC" });

const MONTHS = Array.from({ length: 12 }, (_, i) => String(i + 1).padStart(2, "0"));
const A_MONDAY = "2024-01-01";
const A_WEEK = Array.from({ length: 7 }, (_, i) => addDays(A_MONDAY, i));

/** A calendar's days as the service has them. Typing in the form above does not draw it again. */
export const YearView = memo(function YearView({ id, outdated }: { id: number; outdated: boolean }) {
  const [address, setAddress] = useAddress<"year">();
  const year = Number(/^[1-9]\d{3}$/.test(address("year")) ? address("year") : today().slice(0, 4));
  const query = useDays(id, `${year}-01-01`, `${year}-12-31`);
  // The months stay while another year loads, so that the page keeps its height.
  const months = (days: readonly Day[]) => (
    <div className={classes.year}>
      {MONTHS.map((month) => `${year}-${month}`).map((month) => (
        <Month key={month} month={month} days={days.filter(({ date }) => date.startsWith(month))} />
      ))}
    </div>
  );
  return (
    <Section
      title={t.daysIn(year)}
      actions={
        <>
          <Text size="sm" c="dimmed">
            {query.data && t.dayCount(query.data.length)}
          </Text>
          <ActionIcon
            variant="default"
            size="lg"
            aria-label={t.previousYear}
            onClick={() => setAddress({ year: year - 1 })}
          >
            <ChevronLeft size={16} aria-hidden />
          </ActionIcon>
          <ActionIcon
            variant="default"
            size="lg"
            aria-label={t.nextYear}
            onClick={() => setAddress({ year: year + 1 })}
          >
            <ChevronRight size={16} aria-hidden />
          </ActionIcon>
        </>
      }
    >
      {outdated && (
        <Text size="sm" c="dimmed">
          {t.asSaved}
        </Text>
      )}
      {query.isPending ? months([]) : <Loaded query={query}>{months}</Loaded>}
    </Section>
  );
});

/** The grid is a picture of the list under it. */
function Month({ month, days }: { month: string; days: readonly Day[] }) {
  const first = `${month}-01`;
  const dates = Array.from({ length: 31 }, (_, i) => addDays(first, i)).filter((date) => date.startsWith(month));
  const firstColumn = new Date(first).getUTCDay() || 7;
  const now = today();
  return (
    <div>
      <Title order={3} size="h6">
        {MONTH.format(new Date(first))}
      </Title>
      <div className={classes.month} aria-hidden>
        {A_WEEK.map((date) => (
          <span key={date} className={classes.weekday}>
            {WEEKDAY.format(new Date(date))}
          </span>
        ))}
        {dates.map((date, i) => (
          <span
            key={date}
            className={classes.day}
            style={i === 0 ? { gridColumnStart: firstColumn } : undefined}
            data-picked={days.some((day) => day.date === date) || undefined}
            data-today={date === now || undefined}
          >
            {i + 1}
          </span>
        ))}
      </div>
      <Stretches stretches={stretchesOf(days)} format={(date) => DAY.format(new Date(date))} size="xs" />
    </div>
  );
}

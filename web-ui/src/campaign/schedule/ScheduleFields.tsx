import { Anchor, Divider, Input, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { Link } from "react-router";
import { ClockNote } from "../../agenda/ClockNote";
import { isDay } from "../../agenda/days";
import { wallClock } from "../../agenda/zones";
import { useCalendars } from "../../api/lists";
import type { Schedule } from "../../api/types";
import { Picker } from "../../targeting/Picker";
import { useFromClock } from "../../ui/Ago";
import { ErrorNote } from "../../ui/ErrorNote";
import type { Problems } from "../draft";
import { RepeatFields } from "./RepeatFields";
import { Rows } from "./Rows";
import { type Repeat, ruleOf } from "./repeat";
import { WindowFields } from "./WindowFields";
import { t } from "./words";

/** Without it a browser takes years of six digits. */
const LATEST = "9999-12-31";

interface Props {
  schedule: Schedule;
  repeat: Repeat;
  zones: string[];
  problems: Problems;
  onChange: (change: { schedule: Schedule; repeat: Repeat }) => void;
}

export function ScheduleFields({ schedule, repeat, zones, problems, onChange }: Props) {
  const calendars = useCalendars();
  const today = useFromClock((now) => wallClock(now, zones[0] ?? "UTC").slice(0, 10));
  const set = (change: Schedule) => onChange({ repeat, schedule: { ...schedule, ...change } });

  function setRepeat(next: Repeat) {
    const startDate = schedule.startDate ?? (next.kind === "weeks" ? today : null);
    onChange({ repeat: next, schedule: { ...schedule, startDate, rrule: ruleOf(next) } });
  }

  const dateField = (field: "startDate" | "endDate", label: string, description: string) => (
    <TextInput
      type="date"
      max={LATEST}
      label={label}
      description={description}
      value={schedule[field] ?? ""}
      onChange={({ currentTarget }) => set({ [field]: currentTarget.value || null })}
      error={problems[`schedule.${field}`]}
    />
  );

  const calendarField = (field: "calendarIds" | "exceptCalendarIds", label: string) => (
    <Picker
      label={label}
      placeholder={t.chooseCalendars}
      nothingFoundMessage={t.noCalendar}
      data={calendars.data?.map(({ id, name }) => ({ value: id, label: name }))}
      value={schedule[field] ?? []}
      onChange={(ids) => set({ [field]: ids })}
      error={problems[`schedule.${field}`]}
    />
  );

  return (
    <Stack>
      <ClockNote zones={zones} />
      <RepeatFields
        repeat={repeat}
        onChange={setRepeat}
        day={schedule.startDate && isDay(schedule.startDate) ? schedule.startDate : today}
        error={problems["schedule.rrule"]}
      />
      <WindowFields
        windows={schedule.windows ?? []}
        onChange={(windows) => set({ windows })}
        error={problems["schedule.windows"]}
      />
      <SimpleGrid cols={2} spacing="sm">
        {dateField("startDate", t.firstDay, t.noStart)}
        {dateField("endDate", t.finalDay, t.noEnd)}
      </SimpleGrid>
      <Divider />
      <Rows
        label={t.skipped}
        error={problems["schedule.exceptDates"]}
        addLabel={t.skip}
        removeLabel={t.removeDate}
        items={schedule.exceptDates ?? []}
        fresh=""
        onChange={(exceptDates) => set({ exceptDates })}
      >
        {(date, change, number) => (
          <TextInput
            type="date"
            max={LATEST}
            aria-label={t.numbered(t.skippedDate, number)}
            value={date}
            onChange={({ currentTarget }) => change(currentTarget.value)}
          />
        )}
      </Rows>
      <Stack gap={6}>
        <ErrorNote>{calendars.error?.message}</ErrorNote>
        <SimpleGrid type="container" cols={{ base: 1, "440px": 2 }} spacing="sm">
          {calendarField("calendarIds", t.onlyOn)}
          {calendarField("exceptCalendarIds", t.notOn)}
        </SimpleGrid>
        <Input.Description>
          {t.calendarsHint}{" "}
          <Anchor component={Link} to="/calendars" target="_blank" inherit underline="always">
            {t.calendars}
          </Anchor>
        </Input.Description>
      </Stack>
    </Stack>
  );
}

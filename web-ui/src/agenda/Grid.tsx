import "@fullcalendar/react/skeleton.css";
import "@fullcalendar/react/themes/classic/theme.css";
import FullCalendar, { type CalendarOptions, type EventInput } from "@fullcalendar/react";
import dayGrid from "@fullcalendar/react/daygrid";
import british from "@fullcalendar/react/locales/en-gb";
import chinese from "@fullcalendar/react/locales/zh-cn";
import classic from "@fullcalendar/react/themes/classic";
import timeGrid from "@fullcalendar/react/timegrid";
import { useMemo } from "react";
import { useNavigate } from "react-router";
import { language } from "../language/language";
import classes from "./Agenda.module.css";
import type { Setting } from "./captions";
import type { View } from "./days";
import { EntryBox, hueOf } from "./EntryBox";
import { type Entry, inOrder, type Layout } from "./entries";
import { t } from "./words";
import { wallClock } from "./zones";

const COMMON: CalendarOptions = {
  plugins: [classic, dayGrid, timeGrid],
  locale: language === "zh" ? chinese : british,
  // UTC has no daylight saving, so the signs' wall-clock times are drawn just as they are written.
  timeZone: "UTC",
  headerToolbar: false,
  height: "auto",
  tableHeaderSticky: false,
  firstDay: 1,
  allDayText: t.allDay,
  closeHint: t.close,
  moreLinkText: t.more,
  eventDisplay: "block",
  eventOrder: "rank",
  eventColor: "transparent",
  eventInnerClass: classes.inner,
  columnEventClass: classes.column,
  rowEventClass: classes.row,
  popoverClass: classes.calendar,
};

const VIEWS: Record<View, CalendarOptions> = {
  week: {
    initialView: "sevenDays",
    views: { sevenDays: { type: "timeGrid", duration: { days: 7 } } },
    dayHeaderFormat: { weekday: "short", day: "numeric" },
    slotDuration: "01:00",
    slotHeaderInterval: "02:00",
    slotHeaderFormat: { hour: "2-digit", minute: "2-digit", hour12: false },
    slotMinHeight: 26,
    slotEventOverlap: false,
    eventMinHeight: 24,
    eventMaxStack: 3,
    dayMaxEvents: 4,
    nowIndicator: true,
  },
  month: {
    initialView: "dayGridMonth",
    fixedWeekCount: false,
    dayMaxEvents: 4,
    // What runs past midnight stays on the day on which it starts.
    nextDayThreshold: "23:59",
  },
};

interface Props extends Layout {
  setting: Setting;
  view: View;
  day: string;
  zone: string;
}

export function Grid({ entries, backdrop, setting, view, day, zone }: Props) {
  const navigate = useNavigate();
  const events = useMemo(
    () => [...entries.toSorted(inOrder).map(eventOf), ...backdrop.map(tintOf)],
    [entries, backdrop],
  );
  return (
    <div className={classes.calendar}>
      <FullCalendar
        key={`${view} ${day} ${zone}`}
        {...COMMON}
        {...VIEWS[view]}
        initialDate={day}
        now={() => wallClock(Date.now(), zone)}
        events={events}
        eventContent={({ event }) =>
          event.url ? (
            <EntryBox entry={event.extendedProps.entry} setting={setting} timeless={event.allDay} />
          ) : (
            <span />
          )
        }
        eventClick={({ event, jsEvent }) => {
          if (event.url && !jsEvent.ctrlKey && !jsEvent.metaKey && !jsEvent.shiftKey) {
            jsEvent.preventDefault();
            void navigate(event.url.slice(1));
          }
        }}
      />
    </div>
  );
}

function eventOf(entry: Entry, rank: number): EventInput {
  const { name, from, to, kind, campaignId } = entry;
  const url = `#/campaigns/${campaignId}`;
  return { title: name, start: from, end: to, allDay: kind === "all-day", url, extendedProps: { entry, rank } };
}

function tintOf(entry: Entry): EventInput {
  return { start: entry.from, end: entry.to, display: "background", color: hueOf(entry) };
}

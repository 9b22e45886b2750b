import { Alert, Group, Stack, Text } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { useMemo } from "react";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import { formatLocalTime } from "../language/format";
import { screensOf } from "../targeting/target";
import { useFromClock } from "../ui/Ago";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { useAddress } from "../ui/useAddress";
import classes from "./Agenda.module.css";
import { ClockNote } from "./ClockNote";
import { ConstantList } from "./ConstantList";
import { DayList } from "./DayList";
import { isDay, rangeOf, wholeWeeks } from "./days";
import { splitConstant } from "./entries";
import { Grid } from "./Grid";
import { Toolbar } from "./Toolbar";
import { type Subject, useAgenda } from "./useAgenda";
import { t } from "./words";
import { wallClock, zonesOf } from "./zones";

/** What wins and what is hidden on a screen, a group or all screens, by their own clocks. */
export function AgendaCalendar({ screenId, groupId }: Subject) {
  const screens = useScreens();
  const groups = useGroups();
  const zones = useMemo(() => {
    const all = screens.data ?? [];
    const target = { screenIds: screenId ? [screenId] : [], groupIds: groupId ? [groupId] : [] };
    return zonesOf(screenId || groupId ? screensOf(target, groups.data ?? [], all) : all);
  }, [screenId, groupId, screens.data, groups.data]);
  const content = () =>
    zones.length === 0 ? (
      <Empty title={t.noScreensTitle}>{t.noScreens}</Empty>
    ) : (
      <Agenda key={`${screenId} ${groupId}`} subject={{ screenId, groupId }} zones={zones} />
    );
  return <Loaded query={screens}>{() => <Loaded query={groups}>{content}</Loaded>}</Loaded>;
}

function Agenda({ subject, zones }: { subject: Subject; zones: string[] }) {
  const [zone = "UTC"] = zones;
  const [address, setAddress] = useAddress<"view" | "date">();
  const narrow = useMediaQuery("(max-width: 48em)", false, { getInitialValueInEffect: false });
  const today = useFromClock((now) => wallClock(now, zone).slice(0, 10));
  const view = address("view") === "month" ? "month" : "week";
  const day = isDay(address("date")) ? address("date") : today;
  const range = view === "month" && !narrow ? wholeWeeks(rangeOf(view, day)) : rangeOf(view, day);
  const agenda = useAgenda(subject, { view, day, range }, zones);

  return (
    <Stack gap="sm">
      <Toolbar view={view} day={day} onChange={setAddress} />
      <Group justify="space-between" gap="4px 24px">
        <ClockNote zones={zones} />
        <Legend />
      </Group>
      <Loaded query={agenda}>
        {(data) => {
          // Only the week of one screen has room to draw, day by day, what is always on.
          const roomy = data.view === "week" && !narrow && data.setting.screens === 1;
          const { constant, rest } = roomy
            ? { constant: [], rest: data.entries }
            : splitConstant(data.entries, data.range);
          return (
            <Stack gap="sm" aria-busy={agenda.isPlaceholderData}>
              {data.cutAt && <Alert color="yellow">{t.cutShort(formatLocalTime(data.cutAt))}</Alert>}
              {data.entries.length === 0 && <Text size="sm">{t.nothing}</Text>}
              {constant.length > 0 && <ConstantList entries={constant} setting={data.setting} first={narrow ? 2 : 4} />}
              {narrow ? (
                <DayList entries={rest} setting={data.setting} range={data.range} today={today} />
              ) : (
                <Grid {...data} entries={rest} backdrop={roomy ? data.backdrop : []} zone={zone} />
              )}
            </Stack>
          );
        }}
      </Loaded>
    </Stack>
  );
}

function Legend() {
  return (
    <Group gap={6} fz="sm" c="dimmed">
      <span className={`${classes.swatch} ${classes.solid}`} />
      {t.shows}
      <span className={`${classes.swatch} ${classes.hidden}`} style={{ marginLeft: 8 }} />
      {t.hidden}
    </Group>
  );
}

import { Paper, Select } from "@mantine/core";
import { useMemo } from "react";
import { AgendaCalendar } from "../agenda/AgendaCalendar";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import { useAddress } from "../ui/useAddress";
import { t } from "./words";

/** More would make the list slow to open. Typing searches them all. */
const MAX_OPTIONS = 100;

const ALL = "all";

/** The calendar of whichever group or screen the address names. */
export function CampaignCalendar() {
  const [address, setAddress] = useAddress<"screen" | "group">();
  const groups = useGroups().data;
  const screens = useScreens().data;
  const screenId = Number(address("screen")) || undefined;
  const groupId = (!screenId && Number(address("group"))) || undefined;
  const options = useMemo(
    () => [
      { value: ALL, label: t.allScreens },
      { group: t.groups, items: (groups ?? []).map(({ id, name }) => ({ value: `group ${id}`, label: name })) },
      { group: t.screens, items: (screens ?? []).map(({ id, name }) => ({ value: `screen ${id}`, label: name })) },
    ],
    [groups, screens],
  );

  function choose(value: string | null) {
    const [kind, id] = value?.split(" ") ?? [];
    setAddress({ screen: kind === "screen" ? id : null, group: kind === "group" ? id : null });
  }

  return (
    <>
      <Select
        aria-label={t.calendarOf}
        placeholder={t.calendarOf}
        w={{ base: "100%", xs: 320 }}
        searchable
        allowDeselect={false}
        nothingFoundMessage={t.noMatchTitle}
        limit={MAX_OPTIONS}
        data={options}
        value={(screenId && `screen ${screenId}`) || (groupId && `group ${groupId}`) || ALL}
        onChange={choose}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <Paper withBorder p="md">
        <AgendaCalendar screenId={screenId} groupId={groupId} />
      </Paper>
    </>
  );
}

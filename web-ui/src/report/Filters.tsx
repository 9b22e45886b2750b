import { NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { useEffect, useState } from "react";
import { useCampaigns } from "../api/lists";
import { useScreens } from "../api/screens";
import { NamedSelect } from "../ui/NamedSelect";
import classes from "./Report.module.css";
import { PRESETS } from "./range";
import { useFilters } from "./useFilters";
import { t } from "./words";

const PERIODS = [
  ...PRESETS.map((preset) => ({ value: preset, label: t.presets[preset] })),
  { value: "", label: t.custom },
];

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

export function Filters() {
  const { preset, days, screenId, campaignId, change } = useFilters();
  return (
    <Stack gap={6}>
      <div className={classes.filters}>
        <NativeSelect
          label={t.period}
          data={PERIODS}
          value={preset ?? ""}
          onChange={({ currentTarget: { value } }) => change(value ? { period: value, from: null, to: null } : days)}
        />
        <DayInput label={t.from} day={days.from} onChange={(from) => change({ ...days, from, period: null })} />
        <DayInput label={t.to} day={days.to} onChange={(to) => change({ ...days, to, period: null })} />
        <NamedSelect
          label={t.screen}
          placeholder={t.allScreens}
          among={useScreens().data}
          value={screenId}
          onChange={(screen) => change({ screen })}
        />
        <NamedSelect
          label={t.campaign}
          placeholder={t.allCampaigns}
          among={useCampaigns().data}
          value={campaignId}
          onChange={(campaign) => change({ campaign })}
        />
      </div>
      <Text size="xs" c="dimmed">
        {t.zone(OWN_ZONE)}
      </Text>
    </Stack>
  );
}

/** Keeps its own copy, as the address lags behind typing, and a date input that is set back loses its place. */
function DayInput({ label, day, onChange }: { label: string; day: string; onChange: (day: string) => void }) {
  const [typed, setTyped] = useState(day);
  useEffect(() => setTyped(day), [day]);
  return (
    <TextInput
      type="date"
      label={label}
      value={typed}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        onChange(value);
      }}
    />
  );
}

import { Select, TagsInput } from "@mantine/core";
import { useMemo } from "react";
import { useScreens } from "../api/screens";
import { compareNames } from "../language/format";
import { locale } from "../language/language";
import type { Draft } from "./draft";
import { t } from "./formWords";

const MAX_TAGS = 32;

type Place = Pick<Draft, "timeZone" | "tags">;

interface Props {
  place: Place;
  onChange: (changes: Partial<Place>) => void;
  problems: Partial<Record<keyof Place, string>>;
}

/** The time zone and the tags, which no card can tell. */
export function PlaceFields({ place: { timeZone, tags }, onChange, problems }: Props) {
  const screens = useScreens().data;
  const knownTags = useMemo(
    () => [...new Set(screens?.flatMap((screen) => screen.tags))].sort(compareNames),
    [screens],
  );
  const zones = useMemo(
    () =>
      [...new Set([timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].map((value) => ({
        value,
        label: labelOf(value),
      })),
    [timeZone],
  );
  return (
    <>
      <Select
        label={t.timeZone}
        description={t.timeZoneHint}
        data={zones}
        value={timeZone}
        onChange={(next) => onChange({ timeZone: next ?? timeZone })}
        onFocus={({ target }) => target.select()}
        searchable
        allowDeselect={false}
        nothingFoundMessage={t.noMatch}
        comboboxProps={{ keepMounted: false }}
        error={problems.timeZone}
      />
      <TagsInput
        label={t.tags}
        description={t.tagsHint}
        data={knownTags}
        limit={20}
        maxTags={MAX_TAGS}
        openOnFocus={false}
        splitChars={[",", "，"]}
        value={tags}
        onChange={(next) => onChange({ tags: next })}
        error={problems.tags}
      />
    </>
  );
}

const labels = new Map([["UTC", "UTC"]]);

/** With its name in the reader's language, so that "India" or "中国" finds it too. Naming hundreds is slow, so it is kept. */
function labelOf(zone: string): string {
  const label = labels.get(zone) ?? [zone.replaceAll("_", " "), localName(zone)].filter(Boolean).join(" · ");
  labels.set(zone, label);
  return label;
}

function localName(timeZone: string): string | undefined {
  try {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "longGeneric" }).formatToParts();
    return parts.find(({ type }) => type === "timeZoneName")?.value;
  } catch {
    // The service knows some zones that a browser does not.
    return undefined;
  }
}

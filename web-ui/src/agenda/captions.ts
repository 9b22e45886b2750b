import { formatList } from "../language/format";
import type { Entry } from "./entries";
import { t } from "./words";

/** What an entry's words depend on. */
export interface Setting {
  screens: number;
  names: ReadonlyMap<number, string>;
}

const MAX_NAMES = 2;

export function timesOf({ kind, from, to }: Entry): string {
  if (kind === "all-day") {
    return t.allDay;
  }
  const times = `${from.slice(11)}–${to.endsWith("T00:00") ? "24:00" : to.slice(11)}`;
  return kind === "often" ? t.often(times) : times;
}

/** What keeps it from simply showing everywhere. Empty if nothing does. */
export function noteOf({ showsOn, hiddenOn, hiddenBy, atTimes }: Entry, { screens, names }: Setting): string {
  const named = hiddenBy.map((id) => names.get(id) ?? `#${id}`);
  const by = formatList(
    named.length > MAX_NAMES + 1 ? [...named.slice(0, MAX_NAMES), t.others(named.length - MAX_NAMES)] : named,
  );
  if (showsOn === 0) {
    return [t.hiddenBy(by), hiddenOn < screens && t.onSome(hiddenOn, screens)].filter(Boolean).join(" · ");
  }
  const hidden = hiddenOn > 0 && (atTimes ? t.atTimesHiddenBy(by) : t.hiddenOnBy(hiddenOn, by));
  return [showsOn < screens && t.onSome(showsOn, screens), hidden].filter(Boolean).join(" · ");
}

export function captionOf(entry: Entry, setting: Setting): string {
  return [entry.name, timesOf(entry), noteOf(entry, setting)].filter(Boolean).join(" · ");
}

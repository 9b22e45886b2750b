import type { Schemas } from "../api/types";
import { formatDuration, formatLocalTime } from "../language/format";
import { t as health } from "./healthWords";
import { t } from "./showingWords";
import { minuteAt } from "./signTime";

type Why = Pick<Schemas["Why"], "showing" | "campaigns"> & { held: Pick<Schemas["Play"], "state"> | null };

const YEAR_SECONDS = 366 * 86_400;

export function summaryOf({ showing, campaigns }: Why): string {
  if (showing !== "campaigns") {
    return t[showing];
  }
  const names = campaigns.filter(({ standing }) => standing === "shows").map(({ name }) => name);
  return names.length === 1 ? t.wins(names) : t.takeTurns(names);
}

/** Why the sign may not have shown what it should. */
export function caveatOf({ showing, held }: Why): string | undefined {
  if (held?.state === "off") {
    return t.panelOff;
  }
  return held?.state === "unknown" && showing !== "nothing" ? t.unconfirmed : undefined;
}

export function driftOf(aheadSeconds: number | null): string {
  if (aheadSeconds === null) {
    return health.noTime;
  }
  if (aheadSeconds === 0) {
    return health.onTime;
  }
  // A new card starts in the year 2000.
  if (Math.abs(aheadSeconds) > YEAR_SECONDS) {
    return health.wayOut;
  }
  return (aheadSeconds > 0 ? health.ahead : health.behind)(formatDuration(aheadSeconds));
}

/** To the minute, on the sign's clock. */
export function formatSignTime(instant: string, timeZone: string): string {
  return formatLocalTime(minuteAt(instant, timeZone));
}

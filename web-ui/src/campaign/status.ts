import type { Campaign, Screen } from "../api/types";
import { formatDay } from "../language/format";
import type { Tone } from "../ui/Status";
import { t } from "./words";

/**
 * How a campaign stands now. It counts as showing only where the card has confirmed it.
 *
 * @param today the earliest date on its screens' clocks
 */
export function statusOf(
  { id, schedule }: Pick<Campaign, "id" | "schedule">,
  screens: readonly Screen[],
  targeted: number,
  today: string,
): { tone: Tone; label: string } {
  const due = screens.filter(({ state }) => state.campaignIds.includes(id));
  const uncovered = due.filter(({ state }) => state.emergencyId === null);
  const showing = uncovered.filter(({ state }) => state.sync === "in-sync").length;
  if (showing > 0) {
    return { tone: "good", label: showing < targeted ? t.showingOnSome(showing, targeted) : t.showingOn(showing) };
  }
  if (uncovered.length > 0) {
    return { tone: "busy", label: t.unconfirmed(uncovered.length) };
  }
  if (due.length > 0) {
    return { tone: "warning", label: t.underEmergency };
  }
  if (targeted === 0) {
    return { tone: "warning", label: t.hasNoScreens };
  }
  if (schedule.endDate && schedule.endDate < today) {
    return { tone: "quiet", label: t.over(formatDay(schedule.endDate)) };
  }
  if (schedule.startDate && schedule.startDate > today) {
    return { tone: "quiet", label: t.starts(formatDay(schedule.startDate)) };
  }
  return { tone: "quiet", label: t.notShowing };
}

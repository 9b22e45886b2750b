import type { Campaign, Group, Screen } from "../api/types";

/** The campaigns that have any of these screens too, the highest first. */
export function rivalsOn(
  screens: readonly Pick<Screen, "id">[],
  campaigns: readonly Campaign[],
  groups: readonly Group[],
): Campaign[] {
  const ours = new Set(screens.map(({ id }) => id));
  const shared = new Map(groups.map(({ id, memberIds }) => [id, memberIds.filter((member) => ours.has(member))]));
  return campaigns
    .filter(({ target: { groupIds = [], screenIds = [], exceptScreenIds } }) => {
      const excepted = new Set(exceptScreenIds);
      const counts = (id: number) => ours.has(id) && !excepted.has(id);
      return screenIds.some(counts) || groupIds.some((id) => shared.get(id)?.some(counts));
    })
    .sort((a, b) => b.priority - a.priority);
}

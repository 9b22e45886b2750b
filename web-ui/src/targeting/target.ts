import type { Group, Screen, Target } from "../api/types";
import { countOf } from "../ui/words";

const MAX_NAMED_SCREENS = 2;

/** The screens listed and those in the groups, less the exceptions, as the service reckons them. */
export function screensOf(target: Target, groups: readonly Group[], screens: readonly Screen[]): Screen[] {
  const members = groups.filter(({ id }) => target.groupIds?.includes(id)).flatMap((group) => group.memberIds);
  const included = new Set([...members, ...(target.screenIds ?? [])]);
  const excluded = new Set(target.exceptScreenIds);
  return screens.filter(({ id }) => included.has(id) && !excluded.has(id));
}

export interface Names {
  groups: ReadonlyMap<number, string>;
  screens: ReadonlyMap<number, string>;
}

export function describeTarget(target: Target, names: Names): string {
  const { groupIds = [], screenIds = [], exceptScreenIds = [] } = target;
  const nameScreens = (ids: number[]) =>
    ids.length > MAX_NAMED_SCREENS
      ? [countOf(ids.length, "screen")]
      : ids.map((id) => names.screens.get(id) ?? `screen ${id}`);

  const parts = [...groupIds.map((id) => names.groups.get(id) ?? `group ${id}`), ...nameScreens(screenIds)];
  if (parts.length === 0) {
    return "No screens";
  }
  const exceptions = exceptScreenIds.length > 0 ? `, except ${nameScreens(exceptScreenIds).join(" and ")}` : "";
  return parts.join(", ") + exceptions;
}

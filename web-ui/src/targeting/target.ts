import type { Group, Screen, Target } from "../api/types";
import { t } from "./words";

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
    ids.length > MAX_NAMED_SCREENS ? [t.screens(ids.length)] : ids.map((id) => names.screens.get(id) ?? `#${id}`);

  const parts = [...groupIds.map((id) => names.groups.get(id) ?? `#${id}`), ...nameScreens(screenIds)];
  if (parts.length === 0) {
    return t.none;
  }
  const exceptions = exceptScreenIds.length > 0 ? t.exceptions(nameScreens(exceptScreenIds).join(t.comma)) : "";
  return parts.join(t.comma) + exceptions;
}

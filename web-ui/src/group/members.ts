import type { Group, Screen } from "../api/types";
import { compareNames } from "../language/format";

export const MAX_NAME_LENGTH = 120;
export const MAX_TAG_LENGTH = 64;

/** The listed screens and those with any of the tags, as the service will reckon them once the group is saved. */
export function membersOf(
  { screenIds, tags }: Pick<Group, "screenIds" | "tags">,
  screens: readonly Screen[],
): Screen[] {
  const listed = new Set(screenIds);
  return screens.filter((screen) => listed.has(screen.id) || screen.tags.some((tag) => tags.includes(tag)));
}

export function tagsOf(screens: readonly Screen[]): string[] {
  return [...new Set(screens.flatMap(({ tags }) => tags))].sort(compareNames);
}

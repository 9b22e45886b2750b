import { useMemo } from "react";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Screen, Target } from "../api/types";
import { describeTarget, screensOf } from "./target";

/** The screens that a target comes to. */
export function useScreensOf(target: Target): Screen[] {
  const groups = useGroups().data;
  const all = useScreens().data;
  return useMemo(() => screensOf(target, groups ?? [], all ?? []), [target, groups, all]);
}

/** Gives a function that puts a target into words. */
export function useDescribeTarget(): (target: Target) => string {
  const groups = useGroups().data;
  const screens = useScreens().data;
  return useMemo(() => {
    const names = { groups: namesOf(groups), screens: namesOf(screens) };
    return (target) => describeTarget(target, names);
  }, [groups, screens]);
}

function namesOf(things: readonly { id: number; name: string }[] = []): Map<number, string> {
  return new Map(things.map(({ id, name }) => [id, name]));
}

import { useMemo, useState } from "react";
import type { Target } from "../api/types";
import { useGroups } from "../group/queries";
import { useScreens } from "../screen/queries";
import { screensOf } from "./target";

/** A form's target, and the screens that it comes to. It starts empty, so that nothing is sent anywhere by default. */
export function useTarget() {
  const [target, setTarget] = useState<Target>({ groupIds: [], screenIds: [] });
  const groups = useGroups().data;
  const all = useScreens().data;
  const screens = useMemo(() => screensOf(target, groups ?? [], all ?? []), [target, groups, all]);
  return { target, setTarget, screens };
}

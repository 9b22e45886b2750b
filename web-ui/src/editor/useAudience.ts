import { useMemo, useState } from "react";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Screen } from "../api/types";
import { displaysOf } from "../led/films";
import { defaultDisplay } from "../program/display";
import { screensOf } from "../targeting/target";
import { useAddress } from "../ui/useAddress";
import { type Kind, keyOf } from "./kinds";
import type { Draft } from "./useDraft";
import { t } from "./words";

export type Audience = ReturnType<typeof useAudience>;

export const BY_HAND = "custom";

/** The screens that a program is previewed and checked on, and the kind among them that the canvas shows. */
export function useAudience(start: Draft, users: readonly Screen[]) {
  const fleet = useScreens().data;
  const groups = useGroups().data;
  const [address, setAddress] = useAddress<"on" | "kind">();
  const [byHand, setByHand] = useState(() => defaultDisplay(start.zones));

  const scopes = [
    ...(users.length > 0 ? [{ value: "used", label: t.usedScreens }] : []),
    ...(fleet?.length ? [{ value: "all", label: t.allScreens }] : []),
    { value: BY_HAND, label: t.byHand },
  ];
  const groupScopes = (groups ?? [])
    .filter(({ memberIds }) => memberIds.length > 0)
    .map(({ id, name }) => ({ value: String(id), label: name }));
  const scope = ([...scopes, ...groupScopes].find(({ value }) => value === address("on")) ?? scopes[0])?.value;

  const found = useMemo(() => {
    if (scope === "used" || scope === "all") {
      return displaysOf(scope === "used" ? users : (fleet ?? []));
    }
    return displaysOf(screensOf({ groupIds: [Number(scope)] }, groups ?? [], fleet ?? []));
  }, [scope, users, groups, fleet]);
  const shown: Kind = found.find(({ display }) => keyOf(display) === address("kind")) ??
    found[0] ?? { display: byHand, screens: [] };

  return {
    scopes,
    groupScopes,
    scope,
    kinds: found.length > 0 ? found : [shown],
    shown,
    setScope: (on: string) => setAddress({ on, kind: null }),
    show: (kind: string) => setAddress({ kind }),
    setByHand,
  };
}

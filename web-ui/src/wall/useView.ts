import { useMemo, useState } from "react";
import { useGroups } from "../api/lists";
import type { Screen } from "../api/types";
import { useAddress } from "../ui/useAddress";
import { countStates, isIn, STATES, search } from "./filter";
import { parseSort, type Ranks, rank, sorted } from "./order";

export type View = ReturnType<typeof useView>;

const NO_GROUP = { memberIds: [] };

/** What the address asks for, and the screens that it comes to. */
export function useView(screens: readonly Screen[]) {
  const [address, change] = useAddress<"q" | "group" | "tag" | "state" | "view" | "sort">();
  const groups = useGroups();
  const ranks = useRanks(screens);

  const text = address("q");
  const tag = address("tag");
  const groupId = address("group");
  const state = STATES.find((name) => name === address("state"));
  const table = address("view") === "table";
  const sortText = table ? address("sort") : "";
  const sort = useMemo(() => parseSort(sortText), [sortText]);
  // A group that is gone must not stand for all screens, which somebody might then select.
  const group = groupId ? (groups.data?.find(({ id }) => String(id) === groupId) ?? NO_GROUP) : undefined;

  const found = useMemo(() => search(screens, { text, tag, group }), [screens, text, tag, group]);
  const counts = useMemo(() => countStates(found), [found]);
  const shown = useMemo(
    () => sorted(state ? found.filter((screen) => isIn(screen, state)) : found, sort, ranks),
    [found, state, sort, ranks],
  );

  return { text, tag, groupId, state, table, sort, groups, total: found.length, counts, shown, change };
}

function useRanks(screens: readonly Screen[]): Ranks {
  const [last, setLast] = useState(() => ({ screens, ranks: rank(screens) }));
  if (last.screens !== screens) {
    setLast({ screens, ranks: rank(screens, last.ranks) });
  }
  return last.ranks;
}

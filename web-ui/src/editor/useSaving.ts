import { useState } from "react";
import { useNavigate, useSearchParams } from "react-router";
import { api, bodyOf, unlessChanged } from "../api/client";
import { ApiError, isConflict, problemsAt } from "../api/problem";
import type { Program } from "../api/types";
import { useChange } from "../api/useChange";
import { SAVED } from "../ui/LeaveGuard";
import { notifyDone } from "../ui/notify";
import { refusal } from "./findings";
import type { Draft, Drafting } from "./useDraft";
import { t } from "./words";
import { lackOf, tidied } from "./zones";

/** The version that is being edited. A new program has none. */
export interface Stored {
  base: Program;
  saved: (answer: Program) => void;
}

export function useSaving({ draft, select }: Drafting, stored: Stored | undefined, screens: number) {
  const navigate = useNavigate();
  const [address] = useSearchParams();
  const [kept, setKept] = useState({ draft, version: stored?.base.version });
  const [refused, setRefused] = useState<Draft | null>(null);
  const change = useChange(["programs"], ({ name, zones }: Draft) => {
    const body = { name: name.trim(), zones: zones.map(tidied) };
    return stored
      ? bodyOf(api.PUT("/api/v1/programs/{id}", { params: unlessChanged(stored.base), body }))
      : bodyOf(api.POST("/api/v1/programs", { body }));
  });

  function onSuccess(answer: Program) {
    setKept({ draft, version: answer.version });
    setRefused(null);
    notifyDone(screens > 0 ? t.savedFor(screens) : t.saved);
    if (stored) {
      stored.saved(answer);
    } else {
      const view = new URLSearchParams([...address].filter(([name]) => name !== "template"));
      void navigate({ pathname: `/programs/${answer.id}`, search: `${view}` }, { replace: true, state: SAVED });
    }
  }

  function save() {
    const lacking = draft.zones.findIndex(lackOf);
    change.reset();
    if (lacking >= 0) {
      select(lacking);
    }
    if (lacking >= 0 || !draft.name.trim()) {
      setRefused(draft);
    } else {
      change.mutate(draft, { onSuccess, onError: () => setRefused(draft) });
    }
  }

  const current = refused === draft;
  return {
    save,
    pending: change.isPending,
    tried: refused !== null,
    unsaved: JSON.stringify(draft) !== JSON.stringify(kept.draft) || kept.version !== stored?.base.version,
    nameProblem:
      refused && !draft.name.trim() ? t.nameNeeded : current ? problemsAt(change.error, ["name"]).name : undefined,
    problem: current && !change.isPending && !isConflict(change.error) ? describe(change.error) : undefined,
  };
}

function describe(error: Error | null): string {
  const first = error instanceof ApiError ? error.errors.find(({ field }) => field.startsWith("zones")) : undefined;
  if (!first) {
    return t.notSaved(error?.message ?? t.fillIn);
  }
  const { zone, text } = refusal(first, []);
  return t.notSaved(zone === null ? text : t.aboutZone(zone + 1, text));
}

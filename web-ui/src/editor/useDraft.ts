import { useWindowEvent } from "@mantine/hooks";
import { useState } from "react";
import type { Schemas, Zone } from "../api/types";
import { historyOf, recorded, redone, undone } from "./history";

export type Draft = Schemas["ProgramInput"];
export type Drafting = ReturnType<typeof useDraft>;

/** Changes some of a zone's fields. Changes in a row with the same `gesture` are undone as one. */
export type ZoneChange = (fields: Partial<Zone>, gesture?: string) => void;

/** A program being edited, with its selected zone, and undo and redo. */
export function useDraft(start: Draft) {
  const [history, setHistory] = useState(() => historyOf(start));
  const [picked, select] = useState(0);
  const draft = history.present;
  const selected = Math.min(picked, draft.zones.length - 1);

  const change = (next: (draft: Draft) => Partial<Draft>, gesture?: string) =>
    setHistory((old) => recorded(old, { ...old.present, ...next(old.present) }, gesture));
  const changeZone: ZoneChange = (fields, gesture) =>
    change(
      ({ zones }) => ({ zones: zones.map((zone, i) => (i === selected ? { ...zone, ...fields } : zone)) }),
      gesture && `${selected} ${gesture}`,
    );

  useWindowEvent("keydown", (event) => {
    const key = event.key?.toLowerCase();
    const inDialog = event.target instanceof Element && event.target.closest("[role=dialog]");
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y") && !inDialog) {
      event.preventDefault();
      setHistory(key === "y" || event.shiftKey ? redone : undone);
    }
  });

  return {
    draft,
    selected,
    select,
    changeZone,
    rename: (name: string) => change(() => ({ name }), "name"),
    setZones: (zones: Zone[], gesture?: string) => change(() => ({ zones }), gesture),
    undo: history.past.length > 0 ? () => setHistory(undone) : undefined,
    redo: history.future.length > 0 ? () => setHistory(redone) : undefined,
  };
}

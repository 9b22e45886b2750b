import { ApiError } from "../api/problem";
import type { Schemas } from "../api/types";
import { formatDay } from "../language/format";

export type Entry = Schemas["CalendarEntry"];

export const YEARLY = "FREQ=YEARLY";

/** An entry that is being edited. */
export interface Row {
  id: number;
  entry: Entry;
  /** The filter under which it was last changed. It stays in view there, even if it no longer matches. */
  editedUnder?: string;
}

export function repeatOf({ rrule }: Entry): "never" | "yearly" | "other" {
  if (!rrule) {
    return "never";
  }
  return rrule.toUpperCase().replace("RRULE:", "") === YEARLY ? "yearly" : "other";
}

/** By date. */
export function rowsOf(entries: readonly Entry[]): Row[] {
  return entries.map((entry, id) => ({ id, entry })).sort((a, b) => a.entry.date.localeCompare(b.entry.date));
}

export function withNewRow(rows: readonly Row[], filter: string): Row[] {
  const id = rows.reduce((highest, row) => Math.max(highest, row.id), -1) + 1;
  return [{ id, entry: { date: "" }, editedUnder: filter }, ...rows];
}

export function matching(rows: readonly Row[], filter: string): readonly Row[] {
  const text = filter.trim().toLowerCase();
  const matches = ({ name, date }: Entry) => `${name ?? ""} ${date} ${formatDay(date)}`.toLowerCase().includes(text);
  return text ? rows.filter((row) => row.editedUnder === filter || matches(row.entry)) : rows;
}

/** Of the first entry that the service refused, among those that were sent. */
export function refusedIndex(error: Error | null): number | undefined {
  const field = error instanceof ApiError ? error.errors.find((each) => each.field.startsWith("entries[")) : undefined;
  return field && Number.parseInt(field.field.slice("entries[".length), 10);
}

import { t } from "./words";

export interface Change {
  field: string;
  before: string;
  after: string;
}

/** An entry's changes as text. A field that has neither side is a secret. */
export function changesOf(changes: Record<string, unknown>): Change[] {
  return Object.entries(changes)
    .map(([field, change]) =>
      isObject(change) && "to" in change
        ? { field, before: textOf(change.from), after: textOf(change.to) }
        : { field, before: "", after: t.secret },
    )
    .filter(({ before, after }) => before !== after);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) {
    return value.map(textOf).join(value.some(isObject) ? "\n" : ", ");
  }
  if (isObject(value)) {
    return typeof value.characters === "number"
      ? t.long(value.characters)
      : Object.entries(value)
          .map(([key, part]) => [key, textOf(part)])
          .filter(([, text]) => text !== "")
          .map(([key, text]) => `${key}: ${text}`)
          .join("; ");
  }
  return typeof value === "boolean" ? (value ? t.yes : t.no) : String(value ?? "");
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

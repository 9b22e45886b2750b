import type { Screen } from "../api/types";

export type Entry = string | string[] | File;

/** What has been entered, by each field's name. */
export type Draft = Partial<Record<string, Entry>>;

/** One of an action's settings, as a form asks for it. */
export interface Field {
  /** Its path in the job's settings. */
  name: string;
  kind: "text" | "prose" | "lines" | "number" | "time" | "file" | "choice" | "choices" | "flag";
  label: string;
  hint?: string;
  optional?: boolean;
  /** Labels by value. A flag's values are "true" and "false". */
  options?: Record<string, string>;
  initial?: string | ((screen: Screen) => string);
  /** Whether it is asked for at all. */
  when?: (draft: Draft) => boolean;
}

export function initialDraft(fields: readonly Field[], screen: Screen): Draft {
  return Object.fromEntries(
    fields.map(({ name, initial }) => [name, typeof initial === "function" ? initial(screen) : initial]),
  );
}

export function askedFor(fields: readonly Field[], draft: Draft): Field[] {
  return fields.filter(({ when }) => when?.(draft) ?? true);
}

export function isBlank(entry: Entry | undefined): boolean {
  return entry === undefined || (!(entry instanceof File) && String(entry).trim() === "");
}

/** The job's settings, with a file still as a file. */
export function settingsOf(fields: readonly Field[], draft: Draft): Record<string, unknown> {
  const settings: Record<string, unknown> = {};
  for (const { name, kind } of askedFor(fields, draft)) {
    const entry = draft[name];
    if (!isBlank(entry)) {
      const value = typeof entry === "string" ? parse(kind, entry.trim()) : entry;
      const [outer = name, inner] = name.split(".");
      settings[outer] = inner ? Object.assign({}, settings[outer], { [inner]: value }) : value;
    }
  }
  return settings;
}

function parse(kind: Field["kind"], text: string): unknown {
  switch (kind) {
    case "number":
      return Number(text);
    case "flag":
      return text === "true";
    case "lines":
      return text.split(/\s*\n\s*/);
    default:
      return text;
  }
}

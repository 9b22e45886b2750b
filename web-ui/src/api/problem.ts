import { toldApart } from "../language/fieldNames";
import { translate } from "../language/phrasebook";
import { t } from "../ui/words";
import type { Problem } from "./types";

/** The service's refusal in the reader's language, or whatever a proxy sent in its place. */
export class ApiError extends Error {
  readonly status: number;
  readonly errors: Problem["errors"];

  constructor(status: number, body: Partial<Problem> | undefined) {
    const errors = body?.errors?.map(({ field, message }) => ({ field, message: translate(message) })) ?? [];
    const detail = errors.map(toldApart);
    super(detail.join("; ") || (body?.detail ? translate(body.detail) : t.status(status)));
    this.status = status;
    this.errors = errors;
  }
}

/** Whether asking again would only be refused again. */
export function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && error.status < 500;
}

/** Whether somebody else changed the thing first. */
export function isConflict(error: unknown): boolean {
  return error instanceof ApiError && error.status === 412;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Sorts an error among a form's fields, given as paths into the request's body.
 * What belongs to none of them comes back as `other`, so that nothing goes unsaid. A conflict is left to `Editing`.
 */
export function problemsAt<Field extends string>(
  error: Error | null,
  fields: readonly Field[],
): Partial<Record<Field | "other", string>> {
  const problems: Partial<Record<Field | "other", string>> = {};
  const add = (place: Field | "other", text: string) => {
    problems[place] = problems[place] ? `${problems[place]}; ${text}` : text;
  };
  if (error instanceof ApiError && error.errors.length > 0) {
    for (const { field, message } of error.errors) {
      const place = fields.find(
        (path) => field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`),
      );
      add(place ?? "other", place ? capitalized(message) : toldApart({ field, message }));
    }
  } else if (error && !isConflict(error)) {
    add("other", error.message);
  }
  return problems;
}

import type { Problem } from "./types";

/** The service's refusal, or whatever a proxy sent in its place. */
export class ApiError extends Error {
  readonly status: number;
  readonly errors: Problem["errors"];

  constructor(status: number, body: Partial<Problem> | undefined) {
    super(body?.detail ?? `The service answered with status ${status}. Try again in a moment.`);
    this.status = status;
    this.errors = body?.errors ?? [];
  }
}

/** Whether asking again would only be refused again. */
export function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && error.status < 500;
}

/**
 * Sorts an error among a form's fields, given as paths into the request's body.
 * What belongs to none of them comes back as `other`, so that nothing goes unsaid.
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
      const place = fields.find((path) => field === path || field.startsWith(`${path}.`));
      add(place ?? "other", place ? message.charAt(0).toUpperCase() + message.slice(1) : `${field}: ${message}`);
    }
  } else if (error) {
    add("other", error.message);
  }
  return problems;
}

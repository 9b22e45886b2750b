import createClient from "openapi-fetch";
import { t } from "../ui/words";
import { ApiError } from "./problem";
import type { Problem, paths } from "./types";

export const api = createClient<paths>();

api.use({
  onResponse({ response }) {
    if (response.status === 401) {
      window.location.assign(`/login${window.location.hash}`);
    }
  },
  onError({ error }) {
    // This is how fetch reports a network failure, in words that differ from browser to browser.
    return error instanceof TypeError ? new Error(t.noAnswer, { cause: error }) : undefined;
  },
});

/** The body of a successful answer. Any other answer is thrown as an {@link ApiError}. */
export async function bodyOf<T>(request: Promise<{ data?: T; error?: Problem; response: Response }>): Promise<T> {
  const { data, error, response } = await request;
  if (!response.ok) {
    throw new ApiError(response.status, error);
  }
  return data as T;
}

/** The parameters of a PUT that is refused if somebody else has changed the thing since it was loaded. */
export function unlessChanged({ id, version }: { id: number; version: string }) {
  return { path: { id }, header: { "If-Match": `"${version}"` } };
}

/** The options that send a file's bytes as the body. */
export function fileBody(file: Blob) {
  return { body: "", bodySerializer: () => file, headers: { "Content-Type": "application/octet-stream" } };
}

import createClient from "openapi-fetch";
import { ApiError } from "./problem";
import type { Problem, paths } from "./types";

export const api = createClient<paths>();

api.use({
  onResponse({ response }) {
    if (response.status === 401) {
      window.location.assign("/login");
    }
  },
  onError({ error }) {
    // This is how fetch reports a network failure, in words that differ from browser to browser.
    return error instanceof TypeError
      ? new Error("The service did not answer. Check the network, and that Signfleet is running.", { cause: error })
      : undefined;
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

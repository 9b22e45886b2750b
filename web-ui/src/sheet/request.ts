import { api, fileBody } from "../api/client";
import { ApiError } from "../api/problem";
import type { Schemas } from "../api/types";
import { t } from "./words";

export type Result = Schemas["ImportResult"];
export type Refusal = Schemas["SheetProblem"];
export type Verdict = { result: Result; refusal?: never } | { refusal: Refusal; result?: never };

export interface Upload {
  file: File;
  charset?: string;
  sheet?: string;
}

/** The service hangs up on a larger one, and a browser that is still sending then reports only a broken connection. */
const MAX_MIB = 8;

/** A copy in memory, so that what is imported is what was checked, even if the file is saved again in between. */
export async function snapshotOf(file: File): Promise<File> {
  if (file.size > MAX_MIB * 2 ** 20) {
    throw new Error(t.tooLarge(MAX_MIB));
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(t.unreadable);
  });
  return new File([bytes], file.name);
}

/** Errors in the file are an answer. Any other failure is thrown. */
export async function send({ file, charset, sheet }: Upload, dryRun: boolean): Promise<Verdict> {
  const { data, error, response } = await api.POST("/api/v1/screens/import", {
    params: { query: { dryRun, charset: charset || undefined, sheet: sheet || undefined } },
    ...fileBody(file),
  });
  if (data) {
    return { result: data };
  }
  if (response.status === 422 && error && "faultyRows" in error) {
    return { refusal: error };
  }
  throw new ApiError(response.status, error);
}

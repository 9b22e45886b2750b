import { Center, Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ErrorNote } from "./ErrorNote";

interface Props<T> {
  query: UseQueryResult<T>;
  /** Completes "Could not load …". */
  what: string;
  children: (data: T) => ReactNode;
}

/** A query's loading and error states. What was loaded stays in view when a later fetch fails. */
export function Loaded<T>({ query, what, children }: Props<T>) {
  const { data, error } = query;
  return (
    <>
      {error && (
        <ErrorNote>
          Could not {data === undefined ? "load" : "update"} {what}. {error.message}
        </ErrorNote>
      )}
      {data === undefined && !error && (
        <Center py={64} role="status" aria-label={`Loading ${what}`}>
          <Loader />
        </Center>
      )}
      {data !== undefined && children(data)}
    </>
  );
}

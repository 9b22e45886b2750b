import { Button, Center, Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ApiError } from "../api/problem";
import { Empty } from "./Empty";
import { ErrorNote } from "./ErrorNote";
import { t } from "./words";

interface Props<T> {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}

/** A query's loading and error states. What was loaded stays in view when a later fetch fails, and so does what was typed. */
export function Loaded<T>({ query, children }: Props<T>) {
  const { data, error, refetch } = query;
  const gone = error instanceof ApiError && error.status === 404;
  if (gone && data === undefined) {
    return <Empty title={t.notFoundTitle}>{t.notFound}</Empty>;
  }
  return (
    <>
      {gone && <ErrorNote>{t.deleted}</ErrorNote>}
      {error && !gone && (
        <ErrorNote>
          {data === undefined ? t.notLoaded : t.notUpdated} {error.message}{" "}
          <Button variant="default" size="compact-sm" onClick={() => refetch()}>
            {t.tryAgain}
          </Button>
        </ErrorNote>
      )}
      {data === undefined && !error && <Loading />}
      {data !== undefined && children(data)}
    </>
  );
}

export function Loading() {
  return (
    <Center py={64} role="status" aria-label={t.loading}>
      <Loader />
    </Center>
  );
}

import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import type { Schemas } from "../api/types";
import { useScreensOf } from "../targeting/useTarget";
import { reachOf } from "./reach";

const SETTLED_MS = 500;

/** Thousands of tasks are megabytes, so they are fetched only once the job's count stands still above the screens'. */
export function useReach({ id, target, jobId }: Schemas["Emergency"]) {
  const screens = useScreensOf(target);
  const { total, confirmed } = reachOf(id, screens);
  const path = jobId !== null && confirmed < total && { id: jobId };
  const job = useQuery({
    queryKey: ["jobs", "job", jobId],
    queryFn: path ? ({ signal }) => bodyOf(api.GET("/api/v1/jobs/{id}", { params: { path }, signal })) : skipToken,
  });
  const [done] = useDebouncedValue(job.data?.counts.done ?? 0, SETTLED_MS);
  const delivered = useQuery({
    queryKey: ["fixed", "delivered", jobId, done],
    queryFn: path && done > confirmed ? ({ signal }) => deliveredBy(path, signal) : skipToken,
    placeholderData: keepPreviousData,
  });
  return reachOf(id, screens, delivered.data);
}

async function deliveredBy(path: { id: number }, signal: AbortSignal) {
  const tasks = await allPages((query) =>
    bodyOf(api.GET("/api/v1/jobs/{id}/tasks", { params: { path, query }, signal })),
  );
  return new Set(tasks.filter(({ status }) => status === "done").map(({ screenId }) => screenId));
}

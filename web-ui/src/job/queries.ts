import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import type { Job, Schemas } from "../api/types";
import { compareNames } from "../language/format";

export const JOBS_PER_PAGE = 25;

const SHORTEST_PAUSE_MS = 100;
const PAUSE_PER_TASK_MS = 0.3;
const RECOVERY_MS = 5000;

/** Newest first. Pages count from 1. */
export function useJobs(only: Schemas["JobFilter"], page: number) {
  const query = { only, limit: JOBS_PER_PAGE, offset: (page - 1) * JOBS_PER_PAGE };
  return useQuery({
    queryKey: ["jobs", "page", query],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/jobs", { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });
}

export function useJob(id: number) {
  return useQuery({
    queryKey: ["jobs", "job", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/jobs/{id}", { params: { path: { id } }, signal })),
  });
}

/**
 * A job's tasks by wave and name, so that each keeps its place as it goes on. They follow the job and not its events:
 * thousands of them are megabytes, which must neither hold up the counts nor be fetched for every change in the fleet.
 */
export function useTasks({ id, counts, finishedAt }: Job, jobLoadedAt: number) {
  return useQuery({
    queryKey: ["fixed", "tasks", id],
    queryFn: async ({ signal }) => {
      const tasks = await allPages((query) =>
        bodyOf(api.GET("/api/v1/jobs/{id}/tasks", { params: { path: { id }, query }, signal })),
      );
      tasks.sort((a, b) => a.wave - b.wave || compareNames(a.screenName ?? "", b.screenName ?? "") || a.id - b.id);
      return { tasks, edition: finishedAt ?? jobLoadedAt };
    },
    refetchInterval: ({ state }) => {
      const pause = state.error ? RECOVERY_MS : SHORTEST_PAUSE_MS + counts.total * PAUSE_PER_TASK_MS;
      return state.data?.edition === (finishedAt ?? jobLoadedAt) ? false : pause;
    },
    gcTime: 0,
  });
}

import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import type { Target } from "../api/types";
import { refresh } from "../live/useLiveUpdates";
import { compareNames } from "../ui/words";

export const JOBS_PER_PAGE = 25;

/** Newest first. Pages count from 1. */
export function useJobs(page: number) {
  const query = { limit: JOBS_PER_PAGE, offset: (page - 1) * JOBS_PER_PAGE };
  return useQuery({
    queryKey: ["jobs", "page", page],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/jobs", { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });
}

export function useJob(id: number) {
  return useQuery({
    queryKey: ["jobs", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/jobs/{id}", { params: { path: { id } }, signal })),
  });
}

/** All of a job's tasks, by their screens' names. */
export function useTasks(id: number) {
  return useQuery({
    queryKey: ["jobs", id, "tasks"],
    queryFn: async ({ signal }) => {
      const tasks = await allPages((query) =>
        bodyOf(api.GET("/api/v1/jobs/{id}/tasks", { params: { path: { id }, query }, signal })),
      );
      return tasks.sort((a, b) => compareNames(a.screenName ?? "", b.screenName ?? "") || a.id - b.id);
    },
  });
}

export function useSetBrightness() {
  return useMutation({
    mutationFn: (wish: { percent: number; target: Target }) =>
      bodyOf(api.POST("/api/v1/jobs", { body: { type: "brightness", ...wish } })),
    onSuccess: () => refresh("jobs"),
  });
}

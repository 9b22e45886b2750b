import { queryOptions, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "./client";
import type { Schemas } from "./types";

export type Right = Schemas["Right"];

export const me = queryOptions({ queryKey: ["access", "me"], queryFn: () => bodyOf(api.GET("/api/v1/me")) });

/** None until they are known. */
export function useRights(): readonly Right[] {
  return useQuery(me).data?.rights ?? [];
}

/** Whether to offer what needs this right. The service is what refuses it. */
export function useCan(right: Right): boolean {
  return useRights().includes(right);
}

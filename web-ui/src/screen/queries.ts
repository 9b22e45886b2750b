import { useMutation, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import { refresh } from "../live/useLiveUpdates";
import { compareNames } from "../ui/words";

/** Every screen, by name. One that has not changed keeps its identity between fetches, so its card is not redrawn. */
export function useScreens() {
  return useQuery({
    queryKey: ["screens"],
    queryFn: async ({ signal }) => {
      const screens = await allPages((query) => bodyOf(api.GET("/api/v1/screens", { params: { query }, signal })));
      return screens.sort((a, b) => compareNames(a.name, b.name));
    },
  });
}

export function useRetry(id: number) {
  return useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/screens/{id}/retry", { params: { path: { id } } })),
    onSuccess: () => refresh("screens"),
  });
}

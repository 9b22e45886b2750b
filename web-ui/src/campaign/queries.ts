import { useMutation, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import { refresh } from "../live/useLiveUpdates";
import { compareNames } from "../ui/words";

/** Every campaign, the highest priority first, which puts messages at the top. */
export function useCampaigns() {
  return useQuery({
    queryKey: ["campaigns"],
    queryFn: async ({ signal }) => {
      const campaigns = await allPages((query) => bodyOf(api.GET("/api/v1/campaigns", { params: { query }, signal })));
      return campaigns.sort((a, b) => b.priority - a.priority || compareNames(a.name, b.name));
    },
  });
}

export function useEndCampaign(id: number) {
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE("/api/v1/campaigns/{id}", { params: { path: { id } } })),
    onSuccess: () => refresh("campaigns"),
  });
}

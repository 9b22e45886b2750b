import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import { compareNames } from "../ui/words";

/** Every group, by name. */
export function useGroups() {
  return useQuery({
    queryKey: ["groups"],
    queryFn: async ({ signal }) => {
      const groups = await allPages((query) => bodyOf(api.GET("/api/v1/groups", { params: { query }, signal })));
      return groups.sort((a, b) => compareNames(a.name, b.name));
    },
  });
}

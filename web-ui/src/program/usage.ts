import { useMemo } from "react";
import { useCampaigns, useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Campaign, Group, Screen } from "../api/types";
import { screensOf } from "../targeting/target";

export interface Usage {
  campaigns: Campaign[];
  /** Those that have it as their fallback program. */
  fallbacks: Screen[];
  /** All that a change to the program reaches. */
  screens: Screen[];
}

export function usageOf(
  programId: number | undefined,
  allCampaigns: readonly Campaign[],
  groups: readonly Group[],
  fleet: readonly Screen[],
): Usage {
  const campaigns = allCampaigns.filter((campaign) => campaign.programId === programId);
  const fallbacks = fleet.filter((screen) => screen.fallbackProgramId === programId);
  const targeted = campaigns.flatMap(({ target }) => screensOf(target, groups, fleet));
  return { campaigns, fallbacks, screens: [...new Set([...targeted, ...fallbacks])] };
}

export function useUsage(programId: number | undefined): Usage & { pending: boolean } {
  const [campaigns, groups, fleet] = [useCampaigns(), useGroups(), useScreens()];
  const pending = [campaigns, groups, fleet].some((query) => query.isPending && !query.isFetched);
  return useMemo(
    () => ({ ...usageOf(programId, campaigns.data ?? [], groups.data ?? [], fleet.data ?? []), pending }),
    [programId, campaigns.data, groups.data, fleet.data, pending],
  );
}

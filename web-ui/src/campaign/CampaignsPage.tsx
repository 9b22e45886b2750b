import { Stack, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import type { Campaign, Screen } from "../api/types";
import { useGroups } from "../group/queries";
import { useScreens } from "../screen/queries";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { VirtualGrid } from "../ui/VirtualGrid";
import { CampaignRow } from "./CampaignRow";
import { EndDialog } from "./EndDialog";
import { useCampaigns } from "./queries";

export function CampaignsPage() {
  const screens = useScreens();
  return (
    <Stack gap="sm">
      <div>
        <PageTitle>Campaigns</PageTitle>
        <Text size="sm" c="dimmed">
          On each screen the highest priority shows, and equals take turns. Schedules are in each screen's own time.
        </Text>
      </div>
      <Loaded query={useCampaigns()} what="the campaigns">
        {(campaigns) =>
          campaigns.length > 0 ? (
            <Loaded query={screens} what="their screens">
              {(all) => <CampaignList campaigns={campaigns} screens={all} />}
            </Loaded>
          ) : (
            <Empty title="No campaigns">A message that you publish is listed here until you end it.</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}

function CampaignList({ campaigns, screens }: { campaigns: Campaign[]; screens: Screen[] }) {
  const groups = useGroups().data;
  const names = useMemo(() => ({ groups: namesById(groups), screens: namesById(screens) }), [groups, screens]);
  const showing = useMemo(() => screensByCampaign(screens), [screens]);
  const [ending, setEnding] = useState<Campaign>();
  return (
    <>
      <VirtualGrid items={campaigns} rowHeight={70} gap={8}>
        {(campaign) => (
          <CampaignRow
            campaign={campaign}
            names={names}
            showing={showing.get(campaign.id) ?? 0}
            onEnd={() => setEnding(campaign)}
          />
        )}
      </VirtualGrid>
      {ending && (
        <EndDialog campaign={ending} showing={showing.get(ending.id) ?? 0} onClose={() => setEnding(undefined)} />
      )}
    </>
  );
}

function namesById(things: readonly { id: number; name: string }[] = []): Map<number, string> {
  return new Map(things.map(({ id, name }) => [id, name]));
}

function screensByCampaign(screens: readonly Screen[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const id of screens.flatMap((screen) => screen.state.campaignIds)) {
    counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return counts;
}

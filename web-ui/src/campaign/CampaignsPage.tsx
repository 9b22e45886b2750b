import { Modal, Stack, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import type { Campaign, Screen } from "../api/types";
import { useGroups } from "../group/queries";
import { useScreens } from "../screen/queries";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { VirtualGrid } from "../ui/VirtualGrid";
import { CampaignRow } from "./CampaignRow";
import { EndForm } from "./EndForm";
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
  const close = () => setEnding(undefined);
  return (
    <>
      <VirtualGrid items={campaigns} rowHeight={70} gap={8}>
        {(campaign) => (
          <CampaignRow
            campaign={campaign}
            names={names}
            screens={showing.get(campaign.id) ?? []}
            onEnd={() => setEnding(campaign)}
          />
        )}
      </VirtualGrid>
      <Modal
        opened={ending !== undefined}
        onClose={close}
        title={ending && `End “${ending.name}”?`}
        transitionProps={{ exitDuration: 0 }}
      >
        {ending && <EndForm campaign={ending} showing={showing.get(ending.id)?.length ?? 0} onClose={close} />}
      </Modal>
    </>
  );
}

function namesById(things: readonly { id: number; name: string }[] = []): Map<number, string> {
  return new Map(things.map(({ id, name }) => [id, name]));
}

function screensByCampaign(screens: readonly Screen[]): Map<number, Screen[]> {
  const found = new Map<number, Screen[]>();
  for (const screen of screens) {
    for (const id of screen.state.campaignIds) {
      const list = found.get(id) ?? [];
      list.push(screen);
      found.set(id, list);
    }
  }
  return found;
}

import { Button, Card, Group, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { Campaign, Screen } from "../api/types";
import { describeTarget, type Names } from "../targeting/target";
import { Status } from "../ui/Status";
import { countOf, formatNumber } from "../ui/words";
import classes from "./CampaignRow.module.css";
import { describeSchedule } from "./schedule";

interface Props {
  campaign: Campaign;
  names: Names;
  /** Those that should show it now. */
  screens: readonly Screen[];
  onEnd: () => void;
}

export function CampaignRow({ campaign, names, screens, onEnd }: Props) {
  const showing = screens.length;
  const behind = screens.filter(({ state }) => state.sync !== "in-sync").length;
  return (
    <Card component="article" aria-label={campaign.name} withBorder py="xs" className={classes.row}>
      <div>
        <Title order={2} fz="md" fw={600}>
          {campaign.name}
        </Title>
        <Group gap="0 16px">
          <Status tone={showing > 0 ? "good" : "quiet"}>
            {showing > 0 ? `Showing on ${countOf(showing, "screen")}` : "Not showing now"}
          </Status>
          {behind > 0 && <Status tone="warning">{formatNumber(behind)} not in sync</Status>}
        </Group>
      </div>
      <dl className={classes.facts}>
        <Fact name="Priority">{formatNumber(campaign.priority)}</Fact>
        <Fact name="Target">{describeTarget(campaign.target, names)}</Fact>
        <Fact name="Schedule">{describeSchedule(campaign.schedule)}</Fact>
      </dl>
      <Button variant="default" aria-label={`End ${campaign.name}`} onClick={onEnd}>
        End
      </Button>
    </Card>
  );
}

function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

import { Button, Card, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { Campaign } from "../api/types";
import { describeTarget, type Names } from "../targeting/target";
import { Status } from "../ui/Status";
import { countOf, formatNumber } from "../ui/words";
import classes from "./CampaignRow.module.css";
import { describeSchedule } from "./schedule";

interface Props {
  campaign: Campaign;
  names: Names;
  /** On how many screens it is due now. */
  showing: number;
  onEnd: () => void;
}

export function CampaignRow({ campaign, names, showing, onEnd }: Props) {
  return (
    <Card component="article" aria-label={campaign.name} withBorder py="xs" className={classes.row}>
      <div>
        <Title order={2} fz="md" fw={600}>
          {campaign.name}
        </Title>
        <Status tone={showing > 0 ? "good" : "quiet"}>
          {showing > 0 ? `Showing on ${countOf(showing, "screen")}` : "Not showing now"}
        </Status>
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

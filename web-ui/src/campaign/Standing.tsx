import { Anchor, Badge, Group } from "@mantine/core";
import { useMemo } from "react";
import { Link } from "react-router";
import { wallClock, zonesOf } from "../agenda/zones";
import { useScreens } from "../api/screens";
import type { Campaign } from "../api/types";
import { useScreensOf } from "../targeting/useTarget";
import { useFromClock } from "../ui/Ago";
import { colorOf, Status } from "../ui/Status";
import { statusOf } from "./status";
import { t } from "./words";

/** Whether a campaign shows now, and which screens its rollout has not reached. */
export function Standing({ campaign }: { campaign: Campaign }) {
  const all = useScreens().data;
  const targeted = useScreensOf(campaign.target);
  const zones = useMemo(() => zonesOf(targeted), [targeted]);
  const today = useFromClock((now) => zones.map((zone) => wallClock(now, zone).slice(0, 10)).sort()[0] ?? "");
  const { tone, label } = statusOf(campaign, all ?? [], targeted.length, today);
  const { heldBack, jobId, message } = campaign;
  return (
    <Group gap="2px 12px" fz="sm">
      {all && <Status tone={tone}>{label}</Status>}
      {message && (
        <Badge variant="default" tt="none" fw={500}>
          {t.quickMessage}
        </Badge>
      )}
      {heldBack > 0 && (
        <Anchor component={Link} to={`/jobs/${jobId ?? ""}`} inherit underline="always" c={colorOf("warning")}>
          {t.heldBack(heldBack)}
        </Anchor>
      )}
    </Group>
  );
}

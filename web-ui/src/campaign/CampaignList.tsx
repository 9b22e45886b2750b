import { Anchor, Button, Group, Paper, Stack, Text, TextInput } from "@mantine/core";
import { Search } from "lucide-react";
import { useMemo, useState } from "react";
import { Link } from "react-router";
import { useCalendars, useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Campaign } from "../api/types";
import { useDescribeTarget } from "../targeting/useTarget";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loading } from "../ui/Loaded";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import classes from "./Campaign.module.css";
import { EndButton } from "./EndButton";
import { Standing } from "./Standing";
import { describeSchedule } from "./schedule/sentence";
import { t } from "./words";

/** The highest priority first, as on the screens. */
export function CampaignList({ campaigns }: { campaigns: Campaign[] }) {
  const [address, setAddress] = useAddress<"q">();
  const [search, setSearch] = useState(address("q"));
  const describeTarget = useDescribeTarget();
  const naming = [useGroups(), useScreens(), useCalendars()];
  const found = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    return campaigns
      .filter(({ name, target }) => `${name}\n${describeTarget(target)}`.toLowerCase().includes(wanted))
      .sort((a, b) => b.priority - a.priority);
  }, [campaigns, search, describeTarget]);

  if (naming.some(({ isPending }) => isPending)) {
    return <Loading />;
  }

  return (
    <>
      <Group justify="space-between" gap="xs">
        <TextInput
          type="search"
          aria-label={t.search}
          placeholder={t.search}
          leftSection={<Search size={16} aria-hidden />}
          w={{ base: "100%", xs: 320 }}
          value={search}
          onChange={({ currentTarget }) => {
            setSearch(currentTarget.value);
            setAddress({ q: currentTarget.value });
          }}
        />
        <Text size="sm" c="dimmed" role="status">
          {t.count(found.length)}
        </Text>
      </Group>
      {found.length === 0 && <Empty title={t.noMatchTitle}>{t.noMatch}</Empty>}
      <VirtualGrid items={found} rowHeight={76} gap={8}>
        {(campaign) => <Row campaign={campaign} target={describeTarget(campaign.target)} />}
      </VirtualGrid>
    </>
  );
}

function Row({ campaign, target }: { campaign: Campaign; target: string }) {
  const calendars = useCalendars().data;
  const { id, name, schedule, priority } = campaign;
  return (
    <Paper component="article" aria-label={name} withBorder px="md" py="sm" className={classes.row}>
      <Stack gap={2} align="start">
        <Anchor component={Link} to={`/campaigns/${id}`} fw={600}>
          {name}
        </Anchor>
        <Standing campaign={campaign} />
      </Stack>
      <Stack gap={2}>
        <Text size="sm">{describeSchedule(schedule, calendars)}</Text>
        <Text size="sm" c="dimmed" lineClamp={2}>
          {target}
        </Text>
      </Stack>
      <Text size="sm" c="dimmed">
        {t.priorityOf(priority)}
      </Text>
      <Group gap={6} wrap="nowrap">
        <Can>
          <Button variant="default" size="xs" component={Link} to={`/campaigns/new?copy=${id}`}>
            {t.duplicate}
          </Button>
        </Can>
        <EndButton campaign={campaign} size="xs" />
      </Group>
    </Paper>
  );
}

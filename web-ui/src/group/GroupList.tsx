import { Box, Button } from "@mantine/core";
import { Plus } from "lucide-react";
import { useMemo } from "react";
import { Link } from "react-router";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Group, Screen } from "../api/types";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { SearchField } from "../wall/SearchField";
import { GroupCard } from "./GroupCard";
import { t } from "./words";

export function GroupList() {
  const groups = useGroups();
  const screens = useScreens();
  const [address, change] = useAddress<"q">();
  const create = (
    <Can right="operate-fleet">
      <Button component={Link} to="/groups/new" leftSection={<Plus size={16} aria-hidden />}>
        {t.newGroup}
      </Button>
    </Can>
  );
  const actions = (
    <>
      <Box w={{ base: 190, xs: 220 }}>
        <SearchField label={t.search} hint={t.search} value={address("q")} onChange={(q) => change({ q })} />
      </Box>
      {create}
    </>
  );
  return (
    <Page title={t.title} lead={t.lead} actions={Boolean(groups.data?.length) && actions}>
      <Loaded query={groups}>
        {(all) =>
          all.length === 0 ? (
            <Empty title={t.emptyTitle} action={create}>
              {t.empty}
            </Empty>
          ) : (
            <Loaded query={screens}>{(fleet) => <Cards groups={matching(all, address("q"))} screens={fleet} />}</Loaded>
          )
        }
      </Loaded>
    </Page>
  );
}

function matching(groups: readonly Group[], text: string): Group[] {
  const wanted = text.trim().toLowerCase();
  return groups.filter(({ name, tags }) => [name, ...tags].some((word) => word.toLowerCase().includes(wanted)));
}

function Cards({ groups, screens }: { groups: readonly Group[]; screens: readonly Screen[] }) {
  const byId = useMemo(() => new Map(screens.map((screen) => [screen.id, screen])), [screens]);
  if (groups.length === 0) {
    return <Empty title={t.noMatchTitle}>{t.noMatch}</Empty>;
  }
  return (
    <VirtualGrid items={groups} minColumnWidth={320} rowHeight={160}>
      {(group) => <GroupCard group={group} members={group.memberIds.flatMap((id) => byId.get(id) ?? [])} />}
    </VirtualGrid>
  );
}

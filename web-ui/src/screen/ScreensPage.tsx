import { Code, Group, Select, Stack, TextInput } from "@mantine/core";
import { useMemo, useState } from "react";
import type { Screen } from "../api/types";
import { useGroups } from "../group/queries";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { PageTitle } from "../ui/PageTitle";
import { VirtualGrid } from "../ui/VirtualGrid";
import { attentionFirst, isIn, type State, search } from "./filter";
import { CARD_GRID } from "./PreviewCard";
import { useScreens } from "./queries";
import { ScreenCard } from "./ScreenCard";
import { StateFilter } from "./StateFilter";

export function ScreensPage() {
  return (
    <Stack gap="sm">
      <PageTitle>Screens</PageTitle>
      <Loaded query={useScreens()} what="the screens">
        {(screens) =>
          screens.length > 0 ? (
            <Fleet screens={screens} />
          ) : (
            <Empty title="No screens yet">
              Screens are added through the API: <Code display="inline-block">POST /api/v1/screens</Code>. They appear
              here at once.
            </Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}

function Fleet({ screens }: { screens: Screen[] }) {
  const groups = useGroups();
  const [text, setText] = useState("");
  const [groupId, setGroupId] = useState<number | null>(null);
  const [state, setState] = useState<State | null>(null);

  const group = groups.data?.find(({ id }) => id === groupId);
  const found = useMemo(() => attentionFirst(search(screens, text, group)), [screens, text, group]);
  const shown = state ? found.filter((screen) => isIn(screen, state)) : found;

  return (
    <>
      <Group justify="space-between" align="start" gap="sm">
        <StateFilter screens={found} value={state} onChange={setState} />
        <Group gap={6} align="start" grow flex="1 1 320px" maw={480}>
          <TextInput
            type="search"
            aria-label="Search screens"
            placeholder="Search name or tag"
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
          />
          <Select
            aria-label="Filter by group"
            placeholder="All groups"
            data={groups.data?.map(({ id, name }) => ({ value: id, label: name }))}
            value={group?.id ?? null}
            onChange={setGroupId}
            searchable
            clearable
            clearButtonProps={{ "aria-label": "Show all groups" }}
            nothingFoundMessage="No group found"
            error={groups.error && !groups.data && "Could not load the groups."}
          />
        </Group>
      </Group>
      {shown.length > 0 ? (
        <VirtualGrid items={shown} {...CARD_GRID}>
          {(screen) => <ScreenCard screen={screen} />}
        </VirtualGrid>
      ) : (
        <Empty title="No screen matches">Change the search, the group or the state to see more.</Empty>
      )}
    </>
  );
}

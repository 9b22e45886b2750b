import { Button, Checkbox, Group } from "@mantine/core";
import { useMemo } from "react";
import { useCan } from "../api/rights";
import type { Screen } from "../api/types";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { VirtualGrid } from "../ui/VirtualGrid";
import { SelectionBar } from "./bulk/SelectionBar";
import { Filters } from "./Filters";
import { ScreenCard } from "./ScreenCard";
import { ScreenTable } from "./ScreenTable";
import { StateCounts } from "./StateCounts";
import { tileFor } from "./tile";
import { useSelection } from "./useSelection";
import { useView, type View } from "./useView";
import { t } from "./words";

const CAPTION_HEIGHT = 36;

export function Wall({ screens }: { screens: readonly Screen[] }) {
  const view = useView(screens);
  const operates = useCan("operate");
  const { shown } = view;
  const { ids, onToggle, setShown, clear } = useSelection(shown);
  const tile = useMemo(() => tileFor(screens, window.devicePixelRatio), [screens]);
  const selected = screens.filter(({ id }) => ids.has(id));
  const inView = shown.filter(({ id }) => ids.has(id)).length;

  return (
    <Page title={t.title} actions={<Filters screens={screens} view={view} />}>
      <Group justify="space-between" gap="sm">
        <StateCounts view={view} />
        {operates && shown.length > 0 && (
          <Checkbox
            label={t.selectAll(shown.length)}
            size="xs"
            radius="xs"
            ml={10}
            styles={{ label: { fontSize: "var(--mantine-font-size-sm)" } }}
            checked={inView === shown.length}
            indeterminate={inView > 0 && inView < shown.length}
            onChange={() => setShown(inView < shown.length)}
          />
        )}
      </Group>
      {/* Before the screens, so that a keyboard reaches it without passing thousands of them. */}
      {operates && <SelectionBar selected={selected} hidden={selected.length - inView} onClear={clear} />}
      {shown.length === 0 ? (
        <NoMatch view={view} />
      ) : view.table ? (
        <ScreenTable view={view} selected={ids} onToggle={onToggle} />
      ) : (
        <VirtualGrid items={shown} minColumnWidth={tile.width} rowHeight={tile.height + CAPTION_HEIGHT} gap={10}>
          {(screen) => (
            <ScreenCard screen={screen} height={tile.height} selected={ids.has(screen.id)} onToggle={onToggle} />
          )}
        </VirtualGrid>
      )}
    </Page>
  );
}

function NoMatch({ view: { groupId, groups, change } }: { view: View }) {
  const showAll = (
    <Button variant="default" onClick={() => change({ q: null, group: null, tag: null, state: null })}>
      {t.showAll}
    </Button>
  );
  const empty = (
    <Empty title={t.noMatchTitle} action={showAll}>
      {t.noMatch}
    </Empty>
  );
  return groupId ? <Loaded query={groups}>{() => empty}</Loaded> : empty;
}

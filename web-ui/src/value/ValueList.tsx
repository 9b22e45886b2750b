import { Button, Group, Paper, SegmentedControl, TextInput } from "@mantine/core";
import { Search } from "lucide-react";
import { useMemo, useState } from "react";
import { useScreens } from "../api/screens";
import { formatNumber } from "../language/format";
import { useFromClock } from "../ui/Ago";
import { Empty } from "../ui/Empty";
import { NamedSelect } from "../ui/NamedSelect";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { type Row, STATES, search, stateOf } from "./rows";
import { ValueRow } from "./ValueRow";
import classes from "./Values.module.css";
import { t } from "./words";

interface Props {
  rows: Row[];
  screenId: number | undefined;
  onEdit: (row: Row) => void;
}

export function ValueList({ rows, screenId, onEdit }: Props) {
  const [address, setAddress] = useAddress<"q" | "state" | "screen">();
  // The address lags behind typing, which would move the caret.
  const [text, setText] = useState(address("q"));
  const screens = useScreens().data;
  const now = useFromClock((instant) => instant);
  const names = useMemo(() => new Map<number | null, string>(screens?.map(({ id, name }) => [id, name])), [screens]);
  const found = useMemo(() => search(rows, text, names), [rows, text, names]);
  const states = found.map((row) => stateOf(row, now));
  const wanted = STATES.find((state) => state === address("state"));
  const shown = wanted ? found.filter((_, i) => states[i] === wanted) : found;

  function type(q: string) {
    setText(q);
    setAddress({ q });
  }

  function showAll() {
    setText("");
    setAddress({ q: null, state: null, screen: null });
  }

  return (
    <>
      <Group gap="xs">
        <TextInput
          type="search"
          aria-label={t.search}
          placeholder={t.search}
          leftSection={<Search size={16} aria-hidden />}
          flex="2 1 10rem"
          value={text}
          onChange={(event) => type(event.currentTarget.value)}
        />
        <NamedSelect
          aria-label={t.screen}
          placeholder={t.allScreens}
          flex="1 1 10rem"
          among={screens}
          value={screenId}
          onChange={(screen) => setAddress({ screen })}
        />
        <SegmentedControl
          aria-label={t.show}
          w={{ base: "100%", sm: "auto" }}
          data={[
            { value: "", label: t.all },
            ...STATES.map((state) => ({
              value: state,
              label: `${t.states[state]} ${formatNumber(states.filter((each) => each === state).length)}`,
            })),
          ]}
          value={wanted ?? ""}
          onChange={(state) => setAddress({ state })}
        />
      </Group>
      {shown.length === 0 ? (
        <Empty
          title={t.nothingFound}
          action={
            <Button variant="default" onClick={showAll}>
              {t.showAll}
            </Button>
          }
        >
          {t.nothingFoundText}
        </Empty>
      ) : (
        <Paper withBorder className={classes.table}>
          <div className={classes.head} aria-hidden>
            {[t.name, t.value, t.state, t.shownBy].map((heading) => (
              <span key={heading}>{heading}</span>
            ))}
          </div>
          <VirtualGrid items={shown} rowHeight={59} gap={0}>
            {(row) => (
              <ValueRow
                row={row}
                state={stateOf(row, now)}
                where={row.screenId === null ? t.wholeFleet : (names.get(row.screenId) ?? `#${row.screenId}`)}
                onEdit={() => onEdit(row)}
              />
            )}
          </VirtualGrid>
        </Paper>
      )}
    </>
  );
}

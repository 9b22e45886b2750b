import { Text } from "@mantine/core";
import { formatDuration, formatInstant, formatNumber } from "../language/format";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Band } from "./Band";
import { CloserLink } from "./cells";
import { type Play, secondsOf, sumOf } from "./figures";
import { Headlines } from "./Headlines";
import { PAINTS, Swatch } from "./Paint";
import { csvAddress, type Scope, usePageOfPlays, usePlays } from "./queries";
import { type Column, ReportTable } from "./ReportTable";
import { contentOf, stateName } from "./stretch";
import { useOffset } from "./useFilters";
import { t } from "./words";

const SCREEN: Column<Play> = {
  heading: t.screen,
  kind: "name",
  cell: ({ screenId, screenName }) => (
    <CloserLink report="plays" filter={{ screen: screenId }}>
      {screenName}
    </CloserLink>
  ),
};

const COLUMNS: Column<Play>[] = [
  { heading: t.state, cell: (play) => <Swatch paint={PAINTS[play.state]}>{stateName(play)}</Swatch> },
  { heading: t.content, kind: "name", cell: contentOf },
  { heading: t.from, cell: (play) => formatInstant(play.from) },
  { heading: t.to, cell: (play) => formatInstant(play.to) },
  { heading: t.length, kind: "number", cell: (play) => formatDuration(secondsOf(play)) },
];

const NOTHING = <Empty title={t.nothing}>{t.nothingText}</Empty>;

export function PlayReport({ scope }: { scope: Scope }) {
  return scope.screenId === undefined ? <FleetPlays scope={scope} /> : <ScreenPlays scope={scope} />;
}

function FleetPlays({ scope }: { scope: Scope }) {
  const [offset] = useOffset();
  return (
    <Loaded query={usePageOfPlays(scope, offset)}>
      {({ items, total }) =>
        total === 0 ? (
          NOTHING
        ) : (
          <>
            <Text size="sm">{t.chooseScreen}</Text>
            <ReportTable
              title={t.stretches}
              csv={csvAddress("plays", scope)}
              columns={[SCREEN, ...COLUMNS]}
              rows={items}
              total={total}
            />
          </>
        )
      }
    </Loaded>
  );
}

function ScreenPlays({ scope }: { scope: Scope }) {
  return (
    <Loaded query={usePlays(scope)}>
      {(plays) =>
        plays.length === 0 ? (
          NOTHING
        ) : (
          <>
            <Headlines
              figures={[
                { label: t.showing, value: timeIn(plays, "campaign", "emergency", "fallback") },
                { label: t.blankOrOff, value: timeIn(plays, "blank", "off") },
                { label: t.unknown, value: timeIn(plays, "unknown"), hint: t.unknownHint },
                { label: t.stretches, value: formatNumber(plays.length) },
              ]}
            />
            <Band plays={plays} />
            <ReportTable
              title={t.stretches}
              csv={csvAddress("plays", scope)}
              columns={COLUMNS}
              rows={plays.toReversed()}
            />
          </>
        )
      }
    </Loaded>
  );
}

function timeIn(plays: Play[], ...states: Play["state"][]): string {
  return formatDuration(sumOf(plays, (play) => (states.includes(play.state) ? secondsOf(play) : 0)));
}

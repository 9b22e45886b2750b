import { formatDuration, formatNumber } from "../language/format";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Bars, MAX_BARS } from "./Bars";
import { CloserLink, timeColumn } from "./cells";
import { type CampaignPlay, dueSeconds, formatShare, sumOf, ticksUpTo } from "./figures";
import { Headlines } from "./Headlines";
import { PAINTS } from "./Paint";
import { csvAddress, type Scope, useCampaignPlays } from "./queries";
import { type Column, ReportTable } from "./ReportTable";
import { t } from "./words";

const SERIES = [
  { name: "confirmedSeconds", label: t.confirmed, color: PAINTS.campaign },
  { name: "unknownSeconds", label: t.unknown, color: PAINTS.unknown },
  { name: "offSeconds", label: t.off, color: PAINTS.off },
  { name: "coveredSeconds", label: t.covered, color: PAINTS.emergency },
];

const COLUMNS: Column<CampaignPlay>[] = [
  {
    heading: t.campaign,
    kind: "name",
    cell: ({ campaignId, name }) => (
      <CloserLink report="plays" filter={{ campaign: campaignId }}>
        {name}
      </CloserLink>
    ),
  },
  {
    heading: t.confirmedShare,
    kind: "number",
    cell: (row) => <b>{formatShare(row.confirmedSeconds, dueSeconds(row))}</b>,
  },
  { heading: t.screens, kind: "number", cell: (row) => formatNumber(row.screens) },
  timeColumn(t.confirmed, (row) => row.confirmedSeconds),
  timeColumn(t.shared, (row) => row.sharedSeconds),
  timeColumn(t.unknown, (row) => row.unknownSeconds),
  timeColumn(t.off, (row) => row.offSeconds),
  timeColumn(t.covered, (row) => row.coveredSeconds),
];

export function CampaignReport({ scope }: { scope: Scope }) {
  return (
    <Loaded query={useCampaignPlays(scope)}>
      {(rows) =>
        rows.length > 0 ? (
          <Campaigns
            rows={rows.toSorted((a, b) => b.unknownSeconds - a.unknownSeconds || dueSeconds(b) - dueSeconds(a))}
            scope={scope}
          />
        ) : (
          <Empty title={t.nothing}>{t.noCampaignText}</Empty>
        )
      }
    </Loaded>
  );
}

function Campaigns({ rows, scope }: { rows: CampaignPlay[]; scope: Scope }) {
  const confirmed = sumOf(rows, (row) => row.confirmedSeconds);
  const ticks = ticksUpTo(Math.max(...rows.slice(0, MAX_BARS).map(dueSeconds)));
  return (
    <>
      <Headlines
        figures={[
          { label: t.confirmedShare, value: formatShare(confirmed, sumOf(rows, dueSeconds)), hint: t.ofDue },
          { label: t.confirmed, value: formatDuration(confirmed), hint: t.overScreens },
          { label: t.unknown, value: formatDuration(sumOf(rows, (row) => row.unknownSeconds)), hint: t.unknownHint },
          { label: t.campaigns, value: formatNumber(rows.length) },
        ]}
      />
      <Bars title={t.campaignChart} rows={rows} series={SERIES} ticks={ticks} format={formatDuration} />
      <ReportTable title={t.campaignTable} csv={csvAddress("campaigns", scope)} columns={COLUMNS} rows={rows} />
    </>
  );
}

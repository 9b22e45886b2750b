import { Text } from "@mantine/core";
import { formatDuration, formatNumber } from "../language/format";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Bars } from "./Bars";
import { CloserLink, timeColumn } from "./cells";
import { formatShare, sumOf, type Uptime, worstFirst } from "./figures";
import { Headlines } from "./Headlines";
import { PAINTS } from "./Paint";
import { csvAddress, type Scope, useUptimes } from "./queries";
import { type Column, ReportTable } from "./ReportTable";
import { t } from "./words";

const SERIES = [
  { name: "online", label: t.online, color: PAINTS.campaign },
  { name: "offline", label: t.offline, color: PAINTS.offline },
];

const COLUMNS: Column<Uptime>[] = [
  {
    heading: t.screen,
    kind: "name",
    cell: ({ screenId, name }) => (
      <CloserLink report="plays" filter={{ screen: screenId }}>
        {name}
      </CloserLink>
    ),
  },
  { heading: t.uptime, kind: "number", cell: (row) => <b>{formatShare(row.uptimePercent, 100)}</b> },
  { heading: t.outages, kind: "number", cell: (row) => formatNumber(row.outages) },
  timeColumn(t.offline, (row) => row.offlineSeconds),
  timeColumn(t.online, (row) => row.onlineSeconds),
  timeColumn(t.showing, (row) => row.showingSeconds),
  timeColumn(t.notWatched, (row) => row.notWatchedSeconds),
];

export function UptimeReport({ scope }: { scope: Scope }) {
  return (
    <Loaded query={useUptimes(scope)}>
      {(rows) =>
        rows.length > 0 ? (
          <Uptimes rows={worstFirst(rows)} scope={scope} />
        ) : (
          <Empty title={t.nothing}>{t.nothingText}</Empty>
        )
      }
    </Loaded>
  );
}

function Uptimes({ rows, scope }: { rows: Uptime[]; scope: Scope }) {
  const online = sumOf(rows, (row) => row.onlineSeconds);
  const offline = sumOf(rows, (row) => row.offlineSeconds);
  const troubled = rows.filter(({ outages }) => outages > 0).length;
  const bars = rows.flatMap(({ name, uptimePercent }) =>
    uptimePercent === null ? [] : { name, online: uptimePercent, offline: 100 - uptimePercent },
  );
  return (
    <>
      {scope.campaignId !== undefined && <Text size="sm">{t.whileDue}</Text>}
      <Headlines
        figures={[
          { label: t.uptime, value: formatShare(online, online + offline), hint: t.uptimeHint },
          { label: t.screens, value: formatNumber(rows.length), hint: t.withOutages(troubled) },
          { label: t.outages, value: formatNumber(sumOf(rows, (row) => row.outages)), hint: t.overScreens },
          { label: t.offline, value: formatDuration(offline), hint: t.overScreens },
        ]}
      />
      {bars.length > 0 && (
        <Bars
          title={t.uptimeChart}
          rows={bars}
          series={SERIES}
          ticks={[0, 25, 50, 75, 100]}
          format={(percent) => formatShare(percent, 100)}
        />
      )}
      <ReportTable title={t.uptimeTable} csv={csvAddress("screens", scope)} columns={COLUMNS} rows={rows} />
    </>
  );
}

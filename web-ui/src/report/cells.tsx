import { Anchor } from "@mantine/core";
import { Link } from "react-router";
import { formatDuration } from "../language/format";
import type { Report } from "./queries";
import type { Column } from "./ReportTable";
import { useReportLink } from "./useFilters";

interface Props {
  report: Report;
  filter: { screen: number } | { campaign: number };
  children: string;
}

/** Leads to a closer look at one row. */
export function CloserLink({ report, filter, children }: Props) {
  return (
    <Anchor component={Link} to={useReportLink()(report, filter)} inherit>
      {children}
    </Anchor>
  );
}

/** No time at all is a dash, so that the rest stands out. */
export function timeColumn<T>(heading: string, seconds: (row: T) => number): Column<T> {
  return { heading, kind: "number", cell: (row) => (seconds(row) > 0 ? formatDuration(seconds(row)) : "–") };
}

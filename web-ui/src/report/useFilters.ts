import { useLocation } from "react-router";
import { useFromClock } from "../ui/Ago";
import { useAddress } from "../ui/useAddress";
import { PAGE_SIZE, type Report } from "./queries";
import { dateOf, daysOf, PRESETS } from "./range";

type Part = "period" | "from" | "to" | "screen" | "campaign";

/** The period and the filters, which live in the address. Days that are given there come before a preset. */
export function useFilters() {
  const [address, setAddress] = useAddress<Part | "page">();
  const today = useFromClock(dateOf);
  const chosen = address("from") !== "" || address("to") !== "";
  const preset = chosen ? undefined : (PRESETS.find((each) => each === address("period")) ?? "week");
  return {
    preset,
    days: preset ? daysOf(preset, today) : { from: address("from"), to: address("to") },
    screenId: Number(address("screen")) || undefined,
    campaignId: Number(address("campaign")) || undefined,
    change: (parts: Partial<Record<Part, string | number | null>>) => setAddress({ ...parts, page: null }),
  };
}

/** The first row of the table's page, and a function that turns to another. */
export function useOffset(total = Number.POSITIVE_INFINITY) {
  const [address, setAddress] = useAddress<"page">();
  const page = Math.max(1, Math.min(Math.trunc(Number(address("page"))) || 1, Math.ceil(total / PAGE_SIZE)));
  const turnTo = (offset: number) => setAddress({ page: offset > 0 ? offset / PAGE_SIZE + 1 : null });
  return [(page - 1) * PAGE_SIZE, turnTo] as const;
}

/** Gives the address of a report over the same period, with these filters added. */
export function useReportLink() {
  const { search } = useLocation();
  return (report: Report, filters: { screen?: number; campaign?: number } = {}) => {
    const params = new URLSearchParams(search);
    params.delete("page");
    for (const [name, id] of Object.entries(filters)) {
      params.set(name, String(id));
    }
    return { pathname: `/reports/${report}`, search: params.toString() };
  };
}

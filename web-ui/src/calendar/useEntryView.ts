import { useState } from "react";
import { useAddress } from "../ui/useAddress";

export const PAGE_SIZE = 10;

export interface EntryView {
  filter: string;
  page: number;
  show: (filter: string, page: number) => void;
}

/** Which entries are in view. The address follows it, but too late for a field that is being typed in. */
export function useEntryView(): EntryView {
  const [address, setAddress] = useAddress<"q" | "page">();
  const [view, setView] = useState({ filter: address("q"), page: Number.parseInt(address("page"), 10) || 1 });
  return {
    ...view,
    show(filter, page) {
      setView({ filter, page });
      setAddress({ q: filter, page: page > 1 ? page : null });
    },
  };
}

import type { Schemas } from "../api/types";
import { numberOf } from "./draft";
import { type LinkParts, NO_LINK, writeLink } from "./link";

export interface SearchDraft {
  type: Schemas["SearchType"];
  from: string;
  to: string;
  ports: string;
  address: string;
  udpPort: string;
  link: LinkParts;
  firstAddress: string;
  lastAddress: string;
  family: string;
}

/** It names no place, so that nothing is asked that the user did not type. */
export const NO_SEARCH: SearchDraft = {
  type: "range",
  from: "",
  to: "",
  ports: "",
  address: "",
  udpPort: "",
  link: { ...NO_LINK, kind: "serial" },
  firstAddress: "1",
  lastAddress: "32",
  family: "",
};

export function searchOf(draft: SearchDraft): Schemas["SearchInput"] {
  const common = { type: draft.type, family: draft.family || undefined };
  switch (draft.type) {
    case "range":
      return { ...common, from: draft.from.trim(), to: draft.to.trim() || undefined, ports: numbersIn(draft.ports) };
    case "udp":
      return { ...common, address: draft.address.trim(), ports: numbersIn(draft.udpPort) };
    case "bus":
      return {
        ...common,
        link: writeLink(draft.link),
        firstAddress: numberOf(draft.firstAddress),
        lastAddress: numberOf(draft.lastAddress),
      };
  }
}

/** The service writes a range in English, and a single address twice. */
export function describeScope({ type, scope }: Pick<Schemas["SearchRun"], "type" | "scope">): string {
  return type === "range" ? [...new Set(scope.split(" to "))].join(" – ") : scope;
}

function numbersIn(text: string): number[] {
  return text.match(/\d+/g)?.map(Number) ?? [];
}

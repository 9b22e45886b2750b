import { formatList } from "../language/format";
import type { Play } from "./figures";
import { t } from "./words";

export function stateName({ state, doubt }: Play): string {
  return doubt ? t.doubts[doubt] : t.states[state];
}

/** Campaigns that were only due are said to be so, lest they be read as shown. */
export function contentOf({ state, campaignNames, emergency }: Play): string {
  if (state === "emergency" && emergency) {
    return emergency;
  }
  const names = formatList(campaignNames);
  return state === "campaign" || names === "" ? names : t.due(names);
}

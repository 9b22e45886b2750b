import type { Zone } from "../api/types";
import { Status, type Tone } from "../ui/Status";
import type { Finding } from "./findings";
import { type Kind, screensIn } from "./kinds";
import { t } from "./words";
import { lackOf } from "./zones";

interface Props {
  zones: readonly Zone[];
  kinds: readonly Kind[];
  findings: readonly Finding[];
  checking: boolean;
  error: Error | null;
}

/** In a few words, whether the screens can show the program. */
export function Verdict(props: Props) {
  const [tone, text] = verdictOf(props);
  return (
    <div role="status">
      <Status tone={tone}>{text}</Status>
    </div>
  );
}

function verdictOf({ zones, kinds, findings, checking, error }: Props): [Tone, string] {
  const grave = findings.filter((finding) => finding.grave);
  const all = screensIn(kinds);
  if (zones.some(lackOf)) {
    return ["quiet", t.unfinished];
  }
  if (error) {
    return ["warning", t.notChecked];
  }
  if (grave.length > 0) {
    const some = all > 0 && grave.every((finding) => finding.kinds.length > 0);
    return ["bad", some ? t.misfits(screensIn(grave.flatMap((finding) => finding.kinds)), all) : t.cannotShow];
  }
  return checking ? ["quiet", t.checking] : ["good", t.fits(all)];
}

import { formatNumber } from "../language/format";
import { colorOf, type Tone } from "../ui/Status";
import { LOOKS } from "./condition";
import { STATES, type State } from "./filter";
import classes from "./StateCounts.module.css";
import type { View } from "./useView";
import { t } from "./words";

const RARE: readonly State[] = ["flash", "emergency"];

/** How many of the screens found are in each state. Each count is also a filter. */
export function StateCounts({ view: { total, counts, state, change } }: { view: View }) {
  return (
    <fieldset className={classes.counts} aria-label={t.byState}>
      <Count label={t.all} count={total} pressed={!state} onClick={() => change({ state: null })} />
      {STATES.filter((each) => !RARE.includes(each) || counts[each] > 0 || each === state).map((each) => (
        <Count
          key={each}
          {...LOOKS[each]}
          count={counts[each]}
          pressed={each === state}
          onClick={() => change({ state: each === state ? null : each })}
        />
      ))}
    </fieldset>
  );
}

interface CountProps {
  label: string;
  tone?: Tone;
  count: number;
  pressed: boolean;
  onClick: () => void;
}

function Count({ label, tone, count, pressed, onClick }: CountProps) {
  return (
    <button type="button" className={`${classes.count} mantine-focus-auto`} aria-pressed={pressed} onClick={onClick}>
      <b style={{ color: tone && colorOf(count > 0 ? tone : "quiet") }}>{formatNumber(count)}</b> {label}
    </button>
  );
}

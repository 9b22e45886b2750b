import { UnstyledButton } from "@mantine/core";
import type { Screen } from "../api/types";
import { Status } from "../ui/Status";
import { formatNumber } from "../ui/words";
import { isIn, STATES, type State } from "./filter";
import classes from "./StateFilter.module.css";
import { STATE_LOOKS } from "./states";

interface Props {
  screens: readonly Screen[];
  value: State | null;
  onChange: (state: State | null) => void;
}

/** How many screens are in each state. Pressing a count shows only those. */
export function StateFilter({ screens, value, onChange }: Props) {
  return (
    <fieldset className={classes.counts} aria-label="Filter by state">
      <UnstyledButton className={classes.count} aria-pressed={value === null} onClick={() => onChange(null)}>
        <b>{formatNumber(screens.length)}</b> <span>All</span>
      </UnstyledButton>
      {STATES.map((state) => {
        const count = screens.filter((screen) => isIn(screen, state)).length;
        const { label, tone } = STATE_LOOKS[state];
        return (
          <UnstyledButton
            key={state}
            className={classes.count}
            aria-pressed={value === state}
            onClick={() => onChange(value === state ? null : state)}
          >
            <b>{formatNumber(count)}</b> <Status tone={count > 0 ? tone : "quiet"}>{label}</Status>
          </UnstyledButton>
        );
      })}
    </fieldset>
  );
}

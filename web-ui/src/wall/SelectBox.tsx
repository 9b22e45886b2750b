import { useCan } from "../api/rights";
import type { Screen } from "../api/types";
import classes from "./SelectBox.module.css";
import type { Toggle } from "./useSelection";
import { t } from "./words";

export interface Selectable {
  screen: Screen;
  selected: boolean;
  onToggle: Toggle;
}

/** The browser's own checkbox, as a fast scroll makes hundreds a second. Its label gives a thumb room. */
export function SelectBox({ screen, selected, onToggle }: Selectable) {
  if (!useCan("operate")) {
    return <span className={classes.none} />;
  }
  return (
    <label className={classes.box}>
      <input
        type="checkbox"
        aria-label={t.select(screen.name)}
        checked={selected}
        onChange={({ nativeEvent }) => onToggle(screen.id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
      />
    </label>
  );
}

import { Sunrise, Sunset } from "lucide-react";
import type { ComponentProps } from "react";
import classes from "./Day.module.css";
import { darkSpans, followsTheSun, levelsOf, type Routine } from "./day";
import { DAY, TYPICAL_SUN, writeTime } from "./time";
import { t } from "./words";

const HOURS = [0, 6, 12, 18, 24];
const LEVELS = [0, 25, 50, 75, 100];
const SUN_ICONS = [
  ["sunrise", Sunrise],
  ["sunset", Sunset],
] as const;

/** A minute's place across the picture. */
export function across(minute: number): string {
  return `${(minute / DAY) * 100}%`;
}

interface Props extends ComponentProps<"div"> {
  routine: Routine;
  large?: boolean;
}

/** A day's brightness, with the hours in which the panel is off shaded. Other props are those of the plot. */
export function DayPicture({ routine, large, children, ...plot }: Props) {
  const corners = levelsOf(routine.brightness)
    .map(({ from, to, percent }) => `${from},${100 - percent} ${to},${100 - percent}`)
    .join(" ");
  const rules = [
    ...HOURS.map((hour) => `M${hour * 60},0 V100`),
    ...(large ? LEVELS : [0, 100]).map((level) => `M0,${level} H${DAY}`),
  ];
  return (
    <div className={classes.day} data-large={large}>
      <div className={classes.plot} {...plot}>
        <svg className={classes.drawing} viewBox={`0 0 ${DAY} 100`} preserveAspectRatio="none" aria-hidden="true">
          <path className={classes.rules} d={rules.join(" ")} />
          {corners && <path className={classes.area} d={`M0,100 ${corners} ${DAY},100`} />}
          {corners && <path className={classes.line} d={`M${corners}`} />}
        </svg>
        {darkSpans(routine.power).map(({ from, to }) => (
          <div key={from} className={classes.dark} style={{ left: across(from), width: across(to - from) }} aria-hidden>
            <span>{t.panelOff}</span>
          </div>
        ))}
        {HOURS.map((hour) => (
          <span key={hour} className={classes.hour} data-hour={hour} style={{ left: across(hour * 60) }} aria-hidden>
            {writeTime("clock", hour * 60)}
          </span>
        ))}
        {large && <Scale sunny={followsTheSun(routine)} />}
        {children}
      </div>
    </div>
  );
}

function Scale({ sunny }: { sunny: boolean }) {
  return (
    <>
      {LEVELS.map((level) => (
        <span key={level} className={classes.level} style={{ bottom: `${level}%` }} aria-hidden>
          {level}%
        </span>
      ))}
      {sunny &&
        SUN_ICONS.map(([anchor, Icon]) => (
          <span key={anchor} className={classes.sun} style={{ left: across(TYPICAL_SUN[anchor]) }} aria-hidden>
            <Icon size={16} aria-hidden />
            {t.anchors[anchor]}
          </span>
        ))}
    </>
  );
}

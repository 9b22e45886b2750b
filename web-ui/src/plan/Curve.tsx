import { Box } from "@mantine/core";
import { type KeyboardEvent, type MouseEvent, type PointerEvent, useRef } from "react";
import classes from "./Day.module.css";
import { across, DayPicture } from "./DayPicture";
import { inOrder, MAX_STEPS, type Routine, type Step } from "./day";
import { afterDrag, afterKey } from "./gestures";
import { describeTime, minuteOf } from "./time";
import { t } from "./words";

interface Props {
  routine: Routine;
  onChange: (steps: Step[]) => void;
}

/** The day's picture, with a handle on each step. */
export function Curve({ routine, onChange }: Props) {
  const steps = routine.brightness;

  function add({ currentTarget, clientX, clientY }: MouseEvent) {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const step = afterDrag({ at: "00:00", percent: 0 }, (clientX - left) / width, (bottom - clientY) / height);
    if (steps.length < MAX_STEPS) {
      onChange(inOrder([...steps, step]));
    }
  }

  return (
    <DayPicture large routine={routine} onDoubleClick={add}>
      {[...steps.entries()].map(([index, step]) => (
        <Handle key={index} number={index + 1} step={step} onChange={(moved) => onChange(steps.with(index, moved))} />
      ))}
    </DayPicture>
  );
}

function Handle({ number, step, onChange }: { number: number; step: Step; onChange: (step: Step) => void }) {
  const grabbed = useRef({ step, x: 0, y: 0 });

  function grab({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    grabbed.current = { step, x: clientX, y: clientY };
    currentTarget.setPointerCapture(pointerId);
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const plot = currentTarget.parentElement;
    if (plot && currentTarget.hasPointerCapture(pointerId)) {
      const from = grabbed.current;
      onChange(afterDrag(from.step, (clientX - from.x) / plot.clientWidth, (from.y - clientY) / plot.clientHeight));
    }
  }

  function press(event: KeyboardEvent) {
    const moved = afterKey(step, event.key);
    if (moved) {
      event.preventDefault();
      onChange(moved);
    }
  }

  return (
    <Box
      role="slider"
      tabIndex={0}
      aria-label={t.step(number)}
      aria-orientation="vertical"
      aria-valuenow={step.percent}
      aria-valuetext={t.stepText(describeTime(step.at), step.percent)}
      className={`${classes.number} ${classes.handle}`}
      style={{ "--across": across(minuteOf(step.at)), left: "var(--across)", bottom: `${step.percent}%` }}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={press}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      {number}
    </Box>
  );
}

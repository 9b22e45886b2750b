import { VisuallyHidden } from "@mantine/core";
import { type KeyboardEvent, type PointerEvent, useRef, useState } from "react";
import type { Zone } from "../api/types";
import { arranged, type Grip, type Point } from "./arrange";
import { rectOf, type Size } from "./box";
import type { Finding } from "./findings";
import classes from "./Stage.module.css";
import type { Drafting } from "./useDraft";
import { t } from "./words";

/** In CSS pixels. */
const SNAP = 7;
const SLACK = 4;

const ENDS = [undefined, "start", "end"] as const;
const GRIPS: Grip[] = ENDS.flatMap((x) => ENDS.map((y) => ({ x, y }))).filter(({ x, y }) => x || y);

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Drag {
  id: string;
  index: number;
  grip: Grip | undefined;
  /** As they were when it began, so that a neighbour which was pushed back returns. */
  zones: Zone[];
  from: Point;
  moved: boolean;
}

interface Props {
  drafting: Drafting;
  panel: Size;
  findings: readonly Finding[];
  /** Of the text that explains the keys. */
  keysId: string;
}

/** The zones' outlines over the LEDs, to select, move and resize. */
export function ZoneFrames({ drafting: { draft, selected, select, setZones }, panel, findings, keysId }: Props) {
  const sheet = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag | null>(null);
  const [announced, announce] = useState("");

  function begin(event: PointerEvent, index: number, grip?: Grip) {
    event.stopPropagation();
    if (event.button === 0 && event.isPrimary) {
      event.currentTarget.setPointerCapture(event.pointerId);
      const from = { x: event.clientX, y: event.clientY };
      drag.current = { id: `drag ${event.timeStamp}`, index, grip, zones: draft.zones, from, moved: false };
      select(index);
    }
  }

  function follow({ clientX, clientY, isPrimary }: PointerEvent) {
    const bounds = sheet.current?.getBoundingClientRect();
    if (!drag.current || !bounds || !isPrimary) {
      return;
    }
    const { id, index, grip, zones, from } = drag.current;
    drag.current.moved ||= Math.hypot(clientX - from.x, clientY - from.y) > SLACK;
    if (drag.current.moved) {
      const pitch = bounds.width / panel.width;
      const by = { x: (clientX - from.x) / pitch, y: (clientY - from.y) / pitch };
      const pointer = { x: (clientX - bounds.left) / pitch, y: (clientY - bounds.top) / pitch };
      setZones(arranged(zones, panel, { index, grip, by, pointer, snap: SNAP / pitch }), id);
    }
  }

  function press(event: KeyboardEvent, index: number) {
    const by = ARROWS[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    event.preventDefault();
    const grip: Grip | undefined = event.shiftKey ? { x: "end", y: "end" } : undefined;
    const zones = arranged(draft.zones, panel, { index, by, grip });
    const zone = zones[index];
    select(index);
    setZones(zones, `${index} ${event.key} ${event.shiftKey}`);
    announce(zone && zone !== draft.zones[index] ? t.nowAt(index + 1, rectOf(zone, panel)) : t.blocked);
  }

  return (
    <div ref={sheet} className={classes.sheet}>
      {draft.zones.map((zone, index) => {
        const rect = rectOf(zone, panel);
        return (
          <button
            // biome-ignore lint/suspicious/noArrayIndexKey: a zone is known by its place alone.
            key={index}
            type="button"
            className={classes.zone}
            style={{
              left: share(rect.x, panel.width),
              top: share(rect.y, panel.height),
              width: share(rect.width, panel.width),
              height: share(rect.height, panel.height),
            }}
            aria-label={t.frame(index + 1)}
            aria-describedby={keysId}
            aria-pressed={index === selected}
            data-grave={findings.some((finding) => finding.zone === index && finding.grave) || undefined}
            onClick={() => select(index)}
            onKeyDown={(event) => press(event, index)}
            onPointerDown={(event) => begin(event, index)}
            onPointerMove={follow}
            onLostPointerCapture={() => {
              drag.current = null;
            }}
          >
            <span className={classes.tag} data-tag={`${index + 1} · ${rect.width} × ${rect.height}`} />
            {index === selected &&
              GRIPS.map((grip) => (
                <span
                  key={`${grip.x} ${grip.y}`}
                  className={classes.grip}
                  data-x={grip.x ?? "middle"}
                  data-y={grip.y ?? "middle"}
                  onPointerDown={(event) => begin(event, index, grip)}
                />
              ))}
          </button>
        );
      })}
      <VisuallyHidden role="status">{announced}</VisuallyHidden>
    </div>
  );
}

function share(leds: number, side: number): string {
  return `${(100 * leds) / side}%`;
}

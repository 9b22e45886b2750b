import { useReducedMotion } from "@mantine/hooks";
import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from "react";
import type { Film } from "../api/types";
import classes from "./LedPanel.module.css";
import { project } from "./projector";

interface Props {
  /** In LEDs. */
  size: { width: number; height: number };
  film: Film | null | undefined;
  /** Names the picture for those who cannot see it. */
  label: string;
  /** Written over the panel, such as why it is dark. */
  notice?: string | undefined;
  /** Of the frame that the panel is fitted into: pixels, or any CSS length. */
  height?: number | string;
  dimmed?: boolean;
  /** Shows the first moment only, as it does for those who ask for less motion. */
  still?: boolean;
  /** Laid over the LEDs, in a box of exactly their size. */
  children?: ReactNode;
}

export function LedPanel({ size, film, label, notice, height = 112, dimmed = false, still = false, children }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [startedAt] = useState(() => performance.now());
  const calm = useReducedMotion(false, { getInitialValueInEffect: false }) || still;
  const fitting = film?.width === size.width && film.height === size.height ? film : undefined;

  useEffect(
    () => (fitting && canvas.current ? project(fitting, canvas.current, calm ? null : startedAt) : undefined),
    [fitting, calm, startedAt],
  );

  const style = { height, "--columns": size.width, "--rows": size.height } as CSSProperties;
  return (
    <div className={classes.frame} style={style}>
      <div className={classes.panel} data-dimmed={dimmed || undefined}>
        {fitting && <canvas ref={canvas} width={size.width} height={size.height} role="img" aria-label={label} />}
        {children && <div className={classes.overlay}>{children}</div>}
      </div>
      {notice && (
        <p className={classes.label}>
          <span>{notice}</span>
        </p>
      )}
    </div>
  );
}

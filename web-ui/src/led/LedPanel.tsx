import { type CSSProperties, useState } from "react";
import classes from "./LedPanel.module.css";

interface Props {
  /** In LEDs. */
  size: { width: number; height: number } | undefined;
  /** A picture with one pixel for each LED. */
  src: string | null | undefined;
  alt: string;
  /** Shown on the dark panel when there is no picture. */
  placeholder: string;
  /** Of the frame that the panel is fitted into, in pixels. */
  height?: number;
  dimmed?: boolean;
}

const COMMON_SIZE = { width: 128, height: 32 };

export function LedPanel({ size = COMMON_SIZE, src, alt, placeholder, height = 112, dimmed = false }: Props) {
  const [broken, setBroken] = useState<string>();
  const style = { height, "--columns": size.width, "--rows": size.height } as CSSProperties;
  return (
    <div className={classes.frame} style={style}>
      <div className={classes.panel} data-dimmed={dimmed || undefined}>
        {src && <img src={src} alt={alt} hidden={src === broken} onError={() => setBroken(src)} />}
      </div>
      {(!src || src === broken) && <p className={classes.label}>{src ? "The preview did not load" : placeholder}</p>}
    </div>
  );
}

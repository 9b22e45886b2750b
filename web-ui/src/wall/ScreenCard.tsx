import { memo } from "react";
import { Link } from "react-router";
import { ScreenPreview } from "../led/ScreenPreview";
import { colorOf, Status } from "../ui/Status";
import { lookOf, troubleOf } from "./condition";
import classes from "./ScreenCard.module.css";
import { type Selectable, SelectBox } from "./SelectBox";
import { TROUBLE_HEIGHT } from "./tile";

export const ScreenCard = memo(function ScreenCard({ height, ...selectable }: Selectable & { height: number }) {
  const { screen, selected } = selectable;
  const { label, tone } = lookOf(screen);
  const trouble = troubleOf(screen);
  return (
    <article
      className={classes.card}
      aria-label={screen.name}
      data-selected={selected || undefined}
      style={{ borderColor: trouble && colorOf(trouble.tone) }}
    >
      <div className={classes.panel}>
        <ScreenPreview screen={screen} height={trouble ? height - TROUBLE_HEIGHT : height} />
      </div>
      <div className={classes.caption}>
        <SelectBox {...selectable} />
        <Link
          to={`/screens/${screen.id}`}
          className={classes.name}
          title={trouble ? `${screen.name}\n${trouble.text}` : screen.name}
        >
          {screen.name}
        </Link>
        <Status tone={tone}>{label}</Status>
      </div>
      {trouble && (
        <p className={classes.trouble} style={{ color: colorOf(trouble.tone), height: TROUBLE_HEIGHT }}>
          {trouble.text}
        </p>
      )}
    </article>
  );
});

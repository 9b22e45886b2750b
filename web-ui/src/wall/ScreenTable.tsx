// biome-ignore-all lint/a11y/useSemanticElements: rows are placed one by one as they scroll in, which a <table> does not allow.
// biome-ignore-all lint/a11y/useFocusableInteractive: it is a table to read, not a grid to steer through.
import { UnstyledButton, VisuallyHidden } from "@mantine/core";
import { ArrowDown, ArrowUp } from "lucide-react";
import { memo, type ReactNode } from "react";
import { Link } from "react-router";
import type { Screen } from "../api/types";
import { colorOf, Status } from "../ui/Status";
import { VirtualGrid } from "../ui/VirtualGrid";
import { lookOf, troubleOf } from "./condition";
import { COLUMNS, type Column } from "./order";
import classes from "./ScreenTable.module.css";
import { type Selectable, SelectBox } from "./SelectBox";
import type { Toggle } from "./useSelection";
import type { View } from "./useView";
import { t } from "./words";

interface Props {
  view: View;
  selected: ReadonlySet<number>;
  onToggle: Toggle;
}

export function ScreenTable({ view, selected, onToggle }: Props) {
  return (
    <div role="table" aria-label={t.title} className={classes.table}>
      <div role="row" className={classes.head}>
        <div role="columnheader">
          <VisuallyHidden>{t.selection}</VisuallyHidden>
        </div>
        {COLUMNS.map((column) => (
          <Heading key={column} column={column} view={view} />
        ))}
      </div>
      <VirtualGrid items={view.shown} rowHeight={39} gap={0}>
        {(screen) => <Row screen={screen} selected={selected.has(screen.id)} onToggle={onToggle} />}
      </VirtualGrid>
    </div>
  );
}

function Heading({ column, view: { sort, change } }: { column: Column; view: View }) {
  const active = sort.column === column;
  const direction = sort.reversed ? "descending" : "ascending";
  const Arrow = sort.reversed ? ArrowDown : ArrowUp;
  return (
    <div role="columnheader" data-column={column} aria-sort={active ? direction : undefined}>
      <UnstyledButton onClick={() => change({ sort: active && !sort.reversed ? `-${column}` : column })}>
        {t.columns[column]}
        {active && <Arrow size={14} aria-hidden />}
      </UnstyledButton>
    </div>
  );
}

const Row = memo(function Row(selectable: Selectable) {
  const cells = cellsOf(selectable.screen);
  return (
    <div role="row" className={classes.row} data-selected={selectable.selected || undefined}>
      <div role="cell">
        <SelectBox {...selectable} />
      </div>
      {COLUMNS.map((column) => {
        const cell = cells[column];
        return (
          <div key={column} role="cell" data-column={column} title={typeof cell === "string" ? cell : undefined}>
            {cell}
          </div>
        );
      })}
    </div>
  );
});

function cellsOf(screen: Screen): Record<Column, ReactNode> {
  const { id, name, model, width, height, tags, link, state } = screen;
  const { label, tone } = lookOf(screen);
  const trouble = troubleOf(screen);
  const brightness = state.brightness === null ? "" : `${state.brightness}%`;
  return {
    name: (
      <>
        <Link to={`/screens/${id}`}>{name}</Link>
        {trouble && <p style={{ color: colorOf(trouble.tone) }}>{trouble.text}</p>}
      </>
    ),
    state: <Status tone={tone}>{label}</Status>,
    model,
    size: `${width} × ${height}`,
    brightness: state.panelOn === false ? t.off : brightness,
    tags: tags.join(t.comma),
    link,
  };
}

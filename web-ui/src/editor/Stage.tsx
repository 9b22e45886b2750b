import { ActionIcon, Group, Paper, Text } from "@mantine/core";
import { useDebouncedValue, useReducedMotion } from "@mantine/hooks";
import { type LucideIcon, Pause, Play, Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import type { Film } from "../api/types";
import { type Display, useDraftFilms } from "../led/films";
import { LedPanel } from "../led/LedPanel";
import { drawable, type Finding } from "./findings";
import classes from "./Stage.module.css";
import type { Drafting } from "./useDraft";
import { t } from "./words";
import { ZoneFrames } from "./ZoneFrames";

const PAUSE_MS = 120;

interface Props {
  drafting: Drafting;
  display: Display;
  findings: readonly Finding[];
  /** Stands at the start of the toolbar. */
  children: ReactNode;
}

/** The canvas and its toolbar, which stay in view while the fields scroll. */
export function Stage({ drafting, display, findings, children }: Props) {
  const [paused, setPaused] = useState(false);
  const calm = useReducedMotion();
  const keysId = useId();
  const [settled] = useDebouncedValue(drafting.draft.zones, PAUSE_MS);
  const { zones } = drawable(settled);
  const films = useDraftFilms(zones, [display]);
  const film = zones.length > 0 ? films.data?.[0]?.film : null;

  // While the zones cannot be drawn, the last picture stays, dimmed.
  const [last, setLast] = useState<Film | null>(null);
  if (film && film !== last) {
    setLast(film);
  }
  const failed = zones.length > 0 && !film && !films.isPending;
  const blank = last?.width !== display.width || last.height !== display.height;
  const here = findings.filter(({ kinds }) => kinds.length === 0 || kinds.some((kind) => kind.display === display));

  return (
    <Paper withBorder className={classes.stage}>
      <div className={classes.canvas}>
        <LedPanel
          size={display}
          film={zones.length > 0 ? last : null}
          label={t.canvas}
          notice={failed && blank ? t.cannotShow : undefined}
          dimmed={failed}
          still={paused}
          height={`min(var(--tallest), (100cqw - 16px) * ${display.height / display.width} + 24px)`}
        >
          <ZoneFrames drafting={drafting} panel={display} findings={here} keysId={keysId} />
        </LedPanel>
      </div>
      <Group px="sm" py={6} gap="md" wrap="nowrap">
        {children}
        <Text id={keysId} size="xs" c="dimmed" ta="right" flex={1} visibleFrom="sm">
          {t.keys}
        </Text>
        <Group gap={4} ml="auto" wrap="nowrap">
          <Tool label={t.undo} icon={Undo2} onClick={drafting.undo} />
          <Tool label={t.redo} icon={Redo2} onClick={drafting.redo} />
          {!calm && (
            <Tool label={paused ? t.play : t.pause} icon={paused ? Play : Pause} onClick={() => setPaused(!paused)} />
          )}
        </Group>
      </Group>
    </Paper>
  );
}

function Tool({ label, icon: Icon, onClick }: { label: string; icon: LucideIcon; onClick: (() => void) | undefined }) {
  return (
    <ActionIcon variant="default" size="lg" aria-label={label} title={label} disabled={!onClick} onClick={onClick}>
      <Icon size={17} aria-hidden />
    </ActionIcon>
  );
}

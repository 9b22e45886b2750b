import { ActionIcon, Anchor, Group, Text } from "@mantine/core";
import { Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Program } from "../api/types";
import { formatList } from "../language/format";
import { Ago } from "../ui/Ago";
import { Can } from "../ui/Can";
import { Status, type Tone } from "../ui/Status";
import type { LiveValue, Row, State } from "./rows";
import classes from "./Values.module.css";
import { t } from "./words";

const TONES: Record<State, Tone> = { fresh: "good", stale: "warning", unset: "bad" };
const MAX_PROGRAMS = 2;

interface Props {
  row: Row;
  state: State;
  /** Its screen's name, or the fleet's. */
  where: string;
  onEdit: () => void;
}

export function ValueRow({ row: { name, screenId, live, fallback, programs }, state, where, onEdit }: Props) {
  const Icon = live ? Pencil : Plus;
  const shown = fallback || t.nothing;
  return (
    <article className={classes.row} aria-label={`${name}, ${where}`}>
      <div>
        <Text size="sm" fw={600} ff="monospace" truncate title={name}>
          {name}
        </Text>
        <Small>
          {screenId === null ? (
            where
          ) : (
            <Anchor component={Link} to={`/screens/${screenId}`} inherit>
              {where}
            </Anchor>
          )}
        </Small>
      </div>
      <div>
        {live && (
          <Text fw={700} c={state === "stale" ? "dimmed" : undefined} truncate title={live.value}>
            {state === "stale" ? <s>{live.value}</s> : live.value || t.nothing}
          </Text>
        )}
        <Small>{state === "fresh" ? t.thenShows(shown) : t.showsInstead(shown)}</Small>
      </div>
      <div className={classes.state}>
        <Group gap={8} wrap="nowrap" align="baseline">
          <Status tone={TONES[state]}>{t.states[state]}</Status>
          {live && (
            <Small>
              {t.updated}
              <Ago instant={live.updatedAt} />
            </Small>
          )}
        </Group>
        <Small>{live ? <Staleness live={live} stale={state === "stale"} /> : t.waiting}</Small>
      </div>
      <Programs programs={programs} />
      <Can>
        <ActionIcon
          className={classes.edit}
          variant="default"
          size="lg"
          aria-label={t.edit(name, where)}
          onClick={onEdit}
        >
          <Icon size={16} aria-hidden />
        </ActionIcon>
      </Can>
    </article>
  );
}

function Staleness({ live: { staleAt }, stale }: { live: LiveValue; stale: boolean }) {
  if (staleAt === null) {
    return t.neverStale;
  }
  return (
    <>
      {stale ? t.wentStale : t.goesStale}
      <Ago instant={staleAt} />
    </>
  );
}

function Programs({ programs }: { programs: Program[] }) {
  const rest = programs.slice(MAX_PROGRAMS).map(({ name }) => name);
  return (
    <Group className={classes.programs} gap="4px 12px">
      {programs.length === 0 && <Small>{t.noProgram}</Small>}
      {programs.slice(0, MAX_PROGRAMS).map(({ id, name }) => (
        <Anchor key={id} component={Link} to={`/programs/${id}`} size="sm" truncate>
          {name}
        </Anchor>
      ))}
      {rest.length > 0 && (
        <Text size="xs" c="dimmed" title={formatList(rest)}>
          {t.more(rest.length)}
        </Text>
      )}
    </Group>
  );
}

function Small({ children }: { children: ReactNode }) {
  return (
    <Text size="xs" c="dimmed" truncate>
      {children}
    </Text>
  );
}

import { Alert, Anchor, Paper, Stack, Text, Title } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import { wallClock } from "../agenda/zones";
import { capitalized } from "../api/problem";
import { useScreens } from "../api/screens";
import type { Schemas } from "../api/types";
import { formatDay, formatList, formatLocalTime } from "../language/format";
import { translate } from "../language/phrasebook";
import type { Draft } from "./draft";
import { batched, changesByTime } from "./dryRun";
import { t } from "./reviewWords";
import { Summary } from "./Summary";

const FIRST_NAMED = 6;

interface Props {
  draft: Draft;
  run: Schemas["DryRun"];
  /** The dry run calls a campaign that is not saved yet 0. */
  id: number;
  zones: string[];
}

/** What publishing would do. */
export function Review({ draft, run, id, zones }: Props) {
  const screens = useScreens().data;
  const changes = useMemo(() => changesByTime(run.changes, screens ?? []), [run, screens]);
  const local = (instant: string) => wallClock(Date.parse(instant), zones[0] ?? "UTC");
  const hides = run.hidden.filter(({ byCampaignId }) => byCampaignId === id);
  const hiddenBy = run.hidden.filter(({ campaignId }) => campaignId === id);
  const extentOf = ({ screens, whollyOn, firstAt }: Schemas["Hidden"]) =>
    t.extent(screens, whollyOn) + (zones.length === 1 ? t.firstAt(formatLocalTime(local(firstAt))) : "");
  const clashes = (all: Schemas["Hidden"][], named: "name" | "byName") =>
    batched(all, extentOf).map(({ key, items }) => (
      <Line key={key} lead={<Names names={items.map((one) => one[named])} />}>
        {items.length > 1 && t.each}
        {key}
      </Line>
    ));

  return (
    <>
      {run.misfits.length > 0 && (
        <Alert color="red" title={t.misfits(new Set(run.misfits.map(({ screenId }) => screenId)).size)}>
          <Stack gap="xs">
            {batched(run.misfits, ({ problem }) => problem).map(({ key, items }) => (
              <Text key={key} size="sm">
                <Text span inherit fw={600} display="block">
                  <Names names={items.map(({ screenName }) => screenName)} />
                </Text>
                {capitalized(translate(key))}
              </Text>
            ))}
            {t.misfitHint}
          </Stack>
        </Alert>
      )}
      <Paper withBorder p="sm">
        <Text fw={600} mb={6}>
          {draft.name}
        </Text>
        <Summary draft={draft} zones={zones} />
      </Paper>
      <Part title={t.changes(run.changes.length)}>
        {changes.map(({ key, items }) => (
          <Line key={key} lead={key ? formatLocalTime(key) : draft.rollout ? t.inStages : t.atOnce}>
            <Names names={items.map(({ screenName }) => screenName)} />
          </Line>
        ))}
        {changes.length === 0 && <Text size="sm">{t.noChange}</Text>}
      </Part>
      {hiddenBy.length > 0 && <Part title={t.hiddenBy}>{clashes(hiddenBy, "byName")}</Part>}
      {hides.length > 0 && <Part title={t.hides}>{clashes(hides, "name")}</Part>}
      {run.hidden.length === 0 && <Text size="sm">{t.noClash}</Text>}
      <Text size="xs" c="dimmed">
        {t.checked(formatDay(local(run.from).slice(0, 10)), formatDay(local(run.to).slice(0, 10)))}
      </Text>
    </>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Stack gap={6} role="group" aria-label={title}>
      <Title order={3} size="h6">
        {title}
      </Title>
      {children}
    </Stack>
  );
}

function Line({ lead, children }: { lead: ReactNode; children: ReactNode }) {
  return (
    <Text size="sm" pl="sm" style={{ borderLeft: "2px solid var(--mantine-color-default-border)" }}>
      {lead}{" "}
      <Text span inherit c="dimmed" display="block">
        {children}
      </Text>
    </Text>
  );
}

function Names({ names }: { names: string[] }) {
  const [all, setAll] = useState(false);
  if (all || names.length <= FIRST_NAMED) {
    return formatList(names);
  }
  return (
    <>
      {names.slice(0, FIRST_NAMED).join(t.comma)}{" "}
      <Anchor component="button" type="button" inherit underline="always" onClick={() => setAll(true)}>
        {t.andMore(names.length - FIRST_NAMED)}
      </Anchor>
    </>
  );
}

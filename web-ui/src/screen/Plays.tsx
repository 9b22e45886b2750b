import { Anchor, Group, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Fragment } from "react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Schemas, Screen } from "../api/types";
import { formatDuration } from "../language/format";
import { useFromClock } from "../ui/Ago";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { Status, type Tone } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { DayPicker } from "./DayPicker";
import { Pager, usePage } from "./Pager";
import classes from "./Screen.module.css";
import { t } from "./showingWords";
import { addDays, dayAt, instantOf, timeAt } from "./signTime";

const TONES: Record<Schemas["PlayState"], Tone> = {
  campaign: "good",
  emergency: "bad",
  fallback: "good",
  blank: "quiet",
  off: "quiet",
  unknown: "warning",
};

/** What a screen was confirmed to hold on one of its own days, newest first. */
export function Plays({ screen: { id, timeZone } }: { screen: Screen }) {
  const [address, setAddress] = useAddress<"day" | "plays">();
  const today = useFromClock((now) => dayAt(now, timeZone));
  const day = instantOf(address("day"), timeZone) ? address("day") : today;
  const [from = "", to = ""] = [day, addDays(day, 1)].map((each) => instantOf(each, timeZone));
  const page = usePage("plays", 15);
  const { offset, limit } = page.query;
  const plays = useQuery({
    queryKey: ["screens", "plays", id, from, to],
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET("/api/v1/reports/plays", { params: { query: { screenId: id, from, to, limit: 10_000 } }, signal }),
      ),
    select: ({ items }) => items.toReversed(),
    placeholderData: keepPreviousData,
  });

  const report = (
    <Anchor component={Link} to={`/reports/screens?screen=${id}`} size="sm">
      {t.report}
    </Anchor>
  );
  return (
    <Section title={t.held} actions={report}>
      <DayPicker day={day} today={today} onChange={(next) => setAddress({ day: next, plays: null })} />
      <Loaded query={plays}>
        {(all) => (
          <>
            {all.length === 0 && (
              <Text size="sm" c="dimmed">
                {t.noPlays}
              </Text>
            )}
            <ul className={classes.rows}>
              {all.slice(offset, offset + limit).map((play) => (
                <PlayRow key={play.from} play={play} timeZone={timeZone} />
              ))}
            </ul>
            <Pager page={page} total={all.length} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function PlayRow({ play, timeZone }: { play: Schemas["Play"]; timeZone: string }) {
  const { from, to, state, doubt, campaignIds, campaignNames, emergency } = play;
  const seconds = Math.max(1, (Date.parse(to) - Date.parse(from)) / 1000);
  return (
    <li>
      <Group justify="space-between" gap="0 12px">
        <span className={classes.time}>
          {`${timeAt(from, timeZone)} – ${timeAt(to, timeZone)} · ${formatDuration(seconds)}`}
        </span>
        <Status tone={TONES[state]}>{doubt ? t.doubts[doubt] : t.states[state]}</Status>
      </Group>
      <div>{emergency}</div>
      {state !== "campaign" && campaignIds.length > 0 && t.due}
      {campaignIds.map((campaignId, i) => (
        <Fragment key={campaignId}>
          {i > 0 && t.comma}
          <Anchor component={Link} to={`/campaigns/${campaignId}`} inherit underline="always">
            {campaignNames[i]}
          </Anchor>
        </Fragment>
      ))}
    </li>
  );
}

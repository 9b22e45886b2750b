import { Anchor, Group, SegmentedControl, Text, TextInput } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Schemas, Screen } from "../api/types";
import { formatLocalTime } from "../language/format";
import { translate } from "../language/phrasebook";
import { Can } from "../ui/Can";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { colorOf, Status, type Tone } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import classes from "./Screen.module.css";
import { t } from "./showingWords";
import { instantOf, minuteAt } from "./signTime";
import { caveatOf, summaryOf } from "./wording";
import { t as pageWords } from "./words";

const TONES: Record<Schemas["Standing"], Tone> = {
  shows: "good",
  outranked: "warning",
  off: "quiet",
  "held-back": "busy",
  "left-out": "quiet",
};

const FIRST_VERDICTS = 6;
/** A hidden campaign begins and ends with no event. */
const RECHECK_MS = 30_000;

export function WhyShowing({ screen }: { screen: Screen }) {
  const { id, timeZone, version, state } = screen;
  const [address, setAddress] = useAddress<"at">();
  const at = instantOf(address("at"), timeZone);
  // In place of the topic of screens, which a large fleet keeps busy.
  const causes = [version, state.campaignIds, state.emergencyId, state.connection, state.sync, state.panelOn];
  const why = useQuery({
    queryKey: ["campaigns", "why", id, at, causes],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/api/v1/screens/{id}/why", { params: { path: { id }, query: { at } }, signal })),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: RECHECK_MS,
  });

  const when = (
    <SegmentedControl
      size="xs"
      aria-label={t.when}
      data={[
        { value: "now", label: t.now },
        { value: "other", label: t.otherTime },
      ]}
      value={at ? "other" : "now"}
      onChange={(choice) => setAddress({ at: choice === "now" ? null : minuteAt(Date.now(), timeZone) })}
    />
  );
  return (
    <Section title={t.why} actions={when}>
      {at && (
        <TextInput
          type="datetime-local"
          label={t.time}
          maw={260}
          defaultValue={address("at")}
          onChange={({ target: { value } }) => instantOf(value, timeZone) && setAddress({ at: value })}
        />
      )}
      <Loaded query={why}>{(answer) => <Explanation screen={screen} why={answer} />}</Loaded>
    </Section>
  );
}

function Explanation({ screen, why }: { screen: Screen; why: Schemas["Why"] }) {
  const [all, setAll] = useState(false);
  const verdicts = all ? why.campaigns : why.campaigns.slice(0, FIRST_VERDICTS);
  return (
    <>
      <div>
        <Text fw={500}>{summaryOf(why)}</Text>
        <Text size="sm" c={colorOf("warning")}>
          {caveatOf(why)}
        </Text>
        <Text size="xs" c="dimmed" mt={2}>
          {t.onItsClock(formatLocalTime(why.localTime), screen.timeZone)}
        </Text>
      </div>
      {verdicts.length > 0 && (
        <ul className={classes.rows}>
          {verdicts.map((verdict) => (
            <Verdict key={verdict.campaignId} verdict={verdict} />
          ))}
        </ul>
      )}
      <Group gap="4px 16px">
        {verdicts.length < why.campaigns.length && (
          <Anchor component="button" size="sm" onClick={() => setAll(true)}>
            {t.showAll(why.campaigns.length)}
          </Anchor>
        )}
        {why.showing === "fallback" && screen.fallbackProgramId !== null && (
          <Anchor component={Link} to={`/programs/${screen.fallbackProgramId}`} size="sm">
            {t.openFallback}
          </Anchor>
        )}
        <Can>
          <Anchor component={Link} to={`/campaigns/new?screen=${screen.id}`} size="sm">
            {pageWords.newCampaign}
          </Anchor>
        </Can>
      </Group>
    </>
  );
}

function Verdict({ verdict: { campaignId, name, priority, standing, reason } }: { verdict: Schemas["Verdict"] }) {
  return (
    <li>
      <Group justify="space-between" align="baseline" wrap="nowrap">
        <Anchor component={Link} to={`/campaigns/${campaignId}`} size="sm" fw={500}>
          {name}
        </Anchor>
        <Status tone={TONES[standing]}>{t.standings[standing]}</Status>
      </Group>
      <Text size="xs" c="dimmed" mt={2}>
        {t.priority(priority)} · {t.reason(translate(reason))}
      </Text>
    </li>
  );
}

import { Progress, Text } from "@mantine/core";
import type { Schemas, Screen } from "../api/types";
import { Section } from "../ui/Section";
import { colorOf, Status } from "../ui/Status";
import { Fact, Facts } from "./Facts";
import { t } from "./healthWords";
import { STATE_LOOKS } from "./states";
import { driftOf, formatSignTime } from "./wording";

export function Health({ screen: { timeZone, state } }: { screen: Screen }) {
  const { connection, since, coveredUntil, clock, flash } = state;
  const local = (instant: string) => formatSignTime(instant, timeZone);
  const { tone, label } = STATE_LOOKS[connection];
  return (
    <Section title={t.health}>
      <Facts>
        <Fact label={t.connection} note={since && t.since(local(since))}>
          <Status tone={tone}>{label}</Status>
        </Fact>
        <Fact label={t.covered} note={coveredUntil ? t.coveredHint : t.notCoveredHint}>
          {coveredUntil ? local(coveredUntil) : t.notCovered}
        </Fact>
        <Fact
          label={t.clock}
          note={clock.correctedAt && t.corrected(local(clock.correctedAt), driftOf(clock.wasAheadSeconds))}
        >
          {clock.aheadSeconds === null ? t.unknown : driftOf(clock.aheadSeconds)}
        </Fact>
        <Fact label={t.flash} note={t.writes(flash.writes)}>
          {flash.dailyBudget === 0 ? t.unknown : <Wear flash={flash} />}
        </Fact>
      </Facts>
    </Section>
  );
}

function Wear({ flash: { writesToday, dailyBudget, warning } }: { flash: Schemas["Flash"] }) {
  return (
    <>
      {t.writesToday(writesToday, dailyBudget)}
      <Progress
        aria-label={t.flash}
        value={Math.min(100, (100 * writesToday) / dailyBudget)}
        color={colorOf(warning ? "warning" : "good")}
        size="sm"
        my={4}
      />
      {warning && (
        <Text size="sm" c={colorOf("warning")}>
          {t.flashWarning}
        </Text>
      )}
    </>
  );
}

import { Group, Text } from "@mantine/core";
import { formatDuration, formatInstant } from "../language/format";
import { Section } from "../ui/Section";
import { type Play, secondsOf } from "./figures";
import { Legend, PAINTS } from "./Paint";
import classes from "./Report.module.css";
import { contentOf, stateName } from "./stretch";
import { t } from "./words";

const STATES = ["campaign", "fallback", "emergency", "blank", "off", "unknown"] as const;

/** One screen's stretches, in order. It spans what is on record, so that a short history still fills it. */
export function Band({ plays }: { plays: Play[] }) {
  const [first, last] = [plays.at(0), plays.at(-1)];
  if (!first || !last) {
    return null;
  }
  const span = { from: first.from, to: last.to };
  const share = (from: string, to: string) => `${(100 * secondsOf({ from, to })) / (secondsOf(span) || 1)}%`;
  const series = STATES.filter((state) => plays.some((play) => play.state === state)).map((state) => ({
    label: t.states[state],
    color: PAINTS[state],
  }));
  return (
    <Section title={t.timelineOf(last.screenName)} actions={<Legend series={series} />}>
      <div>
        <svg
          className={classes.band}
          role="img"
          aria-label={t.onRecord(formatInstant(span.from), formatInstant(span.to))}
        >
          {plays.map((play) => (
            <rect
              key={play.from}
              x={share(span.from, play.from)}
              width={share(play.from, play.to)}
              height="100%"
              fill={PAINTS[play.state]}
            >
              <title>{tipOf(play)}</title>
            </rect>
          ))}
        </svg>
        <Group justify="space-between" wrap="nowrap" mt={4} c="dimmed" aria-hidden>
          <Text size="xs">{formatInstant(span.from)}</Text>
          <Text size="xs" visibleFrom="sm">
            {formatInstant((Date.parse(span.from) + Date.parse(span.to)) / 2)}
          </Text>
          <Text size="xs">{formatInstant(span.to)}</Text>
        </Group>
      </div>
    </Section>
  );
}

function tipOf(play: Play): string {
  const when = `${formatInstant(play.from)} · ${formatDuration(secondsOf(play))}`;
  return [stateName(play), contentOf(play), when].filter(Boolean).join("\n");
}

import "@mantine/charts/styles.css";
import { BarChart } from "@mantine/charts";
import { Text } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { Section } from "../ui/Section";
import { Legend } from "./Paint";
import { t } from "./words";

export const MAX_BARS = 10;
const BAR_PITCH = 30;
const AXIS_HEIGHT = 36;

interface Props {
  title: string;
  /** In the order of their bars, with a number under the name of each series. */
  rows: { name: string }[];
  series: { name: string; label: string; color: string }[];
  ticks: number[];
  format: (value: number) => string;
}

/** A stacked bar for each of the first rows. It is a picture only, as a table follows it. */
export function Bars({ title, rows, series, ticks, format }: Props) {
  const phone = useMediaQuery("(max-width: 48em)", false, { getInitialValueInEffect: false });
  const data = rows.slice(0, MAX_BARS);
  const nameWidth = phone ? 120 : 220;
  return (
    <Section title={title} actions={<Legend series={series} />}>
      <div role="img" aria-label={title}>
        <BarChart
          h={data.length * BAR_PITCH + AXIS_HEIGHT}
          type="stacked"
          orientation="vertical"
          data={data}
          dataKey="name"
          series={series}
          maxBarWidth={18}
          gridAxis="y"
          tickLine="none"
          textColor="var(--mantine-color-dimmed)"
          valueFormatter={format}
          accessibilityLayer={false}
          barChartProps={{ margin: { right: 24 } }}
          xAxisProps={{ ticks, domain: [0, ticks.at(-1) ?? 1], allowDataOverflow: true }}
          yAxisProps={{
            width: nameWidth,
            interval: 0,
            tick: ({ y, index }) => (
              // HTML can cut a long name off at the axis, in any script.
              <foreignObject x={0} y={Number(y) - 10} width={nameWidth - 10} height={20}>
                <Text size="xs" lh="20px" ta="right" truncate>
                  {data[index]?.name}
                </Text>
              </foreignObject>
            ),
          }}
        />
      </div>
      {rows.length > MAX_BARS && (
        <Text size="xs" c="dimmed">
          {t.firstOf(MAX_BARS, rows.length)}
        </Text>
      )}
    </Section>
  );
}

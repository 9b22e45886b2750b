import { Paper, SimpleGrid, Text } from "@mantine/core";

export function Headlines({ figures }: { figures: { label: string; value: string; hint?: string }[] }) {
  return (
    <SimpleGrid component="dl" cols={{ base: 2, sm: figures.length }} spacing="sm" m={0}>
      {figures.map(({ label, value, hint }) => (
        <Paper key={label} withBorder px="md" py="sm">
          <Text component="dt" size="sm" fw={500}>
            {label}
          </Text>
          <Text component="dd" fz={{ base: 20, sm: 26 }} fw={700} lh={1.3}>
            {withUnitsAttached(value)}
          </Text>
          {hint && (
            <Text component="dd" size="xs" c="dimmed">
              {hint}
            </Text>
          )}
        </Paper>
      ))}
    </SimpleGrid>
  );
}

/** So that a narrow tile breaks "19 mins 26 secs" in the middle. */
function withUnitsAttached(figure: string): string {
  return figure.replace(/(\d) /g, "$1\u00a0");
}

import { SimpleGrid, Stack, Text } from "@mantine/core";
import type { Screen } from "../api/types";
import { Plays } from "./Plays";
import { t } from "./showingWords";
import { Tasks } from "./Tasks";

export function HistoryTab({ screen }: { screen: Screen }) {
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {t.inItsTime(screen.timeZone)}
      </Text>
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: "start" }}>
        <Plays screen={screen} />
        <Tasks screen={screen} />
      </SimpleGrid>
    </Stack>
  );
}

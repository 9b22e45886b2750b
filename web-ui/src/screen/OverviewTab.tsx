import { Paper, SimpleGrid, Stack, Text } from "@mantine/core";
import type { Screen } from "../api/types";
import { ScreenPreview } from "../led/ScreenPreview";
import { Details } from "./Details";
import { Health } from "./Health";
import { Lighting } from "./Lighting";
import { WhyShowing } from "./WhyShowing";
import { t } from "./words";

export function OverviewTab({ screen }: { screen: Screen }) {
  const { width, height, state } = screen;
  return (
    <Stack>
      <Paper withBorder style={{ containerType: "inline-size", overflow: "hidden" }}>
        <ScreenPreview screen={screen} height={`clamp(96px, ${(100 * height) / width}cqw + 16px, 280px)`} />
        {state.connection === "offline" && state.preview !== null && (
          <Text size="sm" c="dimmed" px="md" py="xs">
            {t.lastConfirmed}
          </Text>
        )}
      </Paper>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Stack>
          <WhyShowing screen={screen} />
          <Health screen={screen} />
        </Stack>
        <Stack>
          <Lighting screen={screen} />
          <Details screen={screen} />
        </Stack>
      </SimpleGrid>
    </Stack>
  );
}

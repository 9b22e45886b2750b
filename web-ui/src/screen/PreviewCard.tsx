import { Card, Group, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { Screen } from "../api/types";
import { LedPanel } from "../led/LedPanel";
import { colorOf } from "../ui/Status";

/** For the grids that hold these cards, in pixels. */
export const CARD_GRID = { minColumnWidth: 340, rowHeight: 180 };

interface Props {
  name: string;
  /** Missing when it is deleted or not loaded. */
  screen: Screen | undefined;
  failed: boolean;
  children: ReactNode;
}

/** A screen's panel and name, above whatever the page has to say about it. */
export function PreviewCard({ name, screen, failed, children }: Props) {
  const state = screen?.state;
  return (
    <Card
      component="article"
      aria-label={name}
      withBorder
      padding={0}
      style={{ borderColor: failed ? colorOf("bad") : undefined }}
    >
      <LedPanel
        size={screen}
        src={state?.preview}
        alt={`Preview of ${name}`}
        placeholder={screen ? "Nothing confirmed" : "No preview"}
        dimmed={state?.panelOn === false || state?.connection === "offline"}
      />
      <Stack gap={2} px="sm" py="xs">
        <Group justify="space-between" align="baseline" gap="xs" wrap="nowrap">
          <Title order={2} fz="md" fw={600}>
            {name}
          </Title>
          {typeof state?.brightness === "number" && (
            <Text size="sm" c="dimmed" flex="none">
              Brightness {state.brightness}%
            </Text>
          )}
        </Group>
        {children}
        {state?.panelOn === false && (
          <Text size="sm" c={colorOf("warning")}>
            The panel is switched off, so it shows nothing.
          </Text>
        )}
      </Stack>
    </Card>
  );
}

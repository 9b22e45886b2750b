import { Box, NativeSelect, Stack, Text } from "@mantine/core";
import type { Screen } from "../api/types";
import { LedPanel } from "../led/LedPanel";
import { kindOf } from "./kinds";

interface Props {
  /** One of each kind in the target. */
  examples: readonly Screen[];
  screen: Screen | undefined;
  onScreenChange: (id: number) => void;
  src: string | undefined;
  failed: boolean;
}

export function DraftPreview({ examples, screen, onScreenChange, src, failed }: Props) {
  const waiting = screen ? "Type a message to see it here" : "Choose screens to see a preview";
  return (
    <Stack gap={6}>
      {examples.length > 1 && (
        <NativeSelect
          label="Preview on"
          data={examples.map((example) => ({
            value: String(example.id),
            label: `${example.name} (${kindOf(example)})`,
          }))}
          value={String(screen?.id)}
          onChange={(event) => onScreenChange(Number(event.currentTarget.value))}
        />
      )}
      <Box bdrs="md" style={{ overflow: "hidden" }}>
        <LedPanel
          size={screen}
          src={src}
          alt="Preview of the message"
          placeholder={failed ? "No preview of this message" : waiting}
          height={144}
        />
      </Box>
      <Text size="xs" c="dimmed">
        This is the first page only: longer text scrolls or pages on the sign. A sign that lacks the colour uses its
        nearest.
      </Text>
    </Stack>
  );
}

import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";

export function Empty({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Stack align="center" gap={4} py={64} px="md" ta="center">
      <Text size="lg" fw={600}>
        {title}
      </Text>
      <Text c="dimmed">{children}</Text>
    </Stack>
  );
}

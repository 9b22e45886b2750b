import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  title: string;
  children: ReactNode;
  /** The way to put something here. */
  action?: ReactNode;
}

export function Empty({ title, children, action }: Props) {
  return (
    <Stack align="center" gap={4} py={64} px="md" ta="center">
      <Text size="lg" fw={600}>
        {title}
      </Text>
      <Text c="dimmed" maw={480} mb={action ? "sm" : 0}>
        {children}
      </Text>
      {action}
    </Stack>
  );
}

import { Group, Stack, Text, ThemeIcon } from "@mantine/core";
import { type ReactNode, useId } from "react";

interface Props {
  number: number;
  title: string;
  color?: string;
  children: ReactNode;
}

export function Step({ number, title, color, children }: Props) {
  const id = useId();
  return (
    <Stack gap={8} role="group" aria-labelledby={id}>
      <Group gap={8}>
        <ThemeIcon size={22} radius="xl" color={color} fz="xs" fw={700}>
          {number}
        </ThemeIcon>
        <Text id={id} component="h3" fw={600}>
          {title}
        </Text>
      </Group>
      {children}
    </Stack>
  );
}

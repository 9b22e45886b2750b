import { Box, Text } from "@mantine/core";
import type { Stretch } from "./days";
import { t } from "./words";

interface Props {
  stretches: readonly Stretch[];
  format: (date: string) => string;
  size: "xs" | "sm";
}

export function Stretches({ stretches, format, size }: Props) {
  return (
    <Box component="ul" m={0} p={0}>
      {stretches.map(({ first, last, names }) => (
        <Text key={first} component="li" size={size} lineClamp={2}>
          <Text span inherit fw={600} mr={4}>
            {first === last ? format(first) : `${format(first)} – ${format(last)}`}
          </Text>{" "}
          {names.join(t.comma)}
        </Text>
      ))}
    </Box>
  );
}

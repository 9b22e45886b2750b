import { Group, Text } from "@mantine/core";
import { Clock } from "lucide-react";
import { formatLocalTime } from "../language/format";
import { useFromClock } from "../ui/Ago";
import { t } from "./words";
import { wallClock } from "./zones";

/** Says whose clock times are on. The first zone is the one that "now" goes by. */
export function ClockNote({ zones }: { zones: string[] }) {
  const [first] = zones;
  const now = formatLocalTime(useFromClock((instant) => wallClock(instant, first ?? "UTC")));
  return (
    <Group gap={6} wrap="nowrap" align="start" c="dimmed">
      <Clock size={14} aria-hidden style={{ flex: "none", marginTop: 3 }} />
      <Text size="sm">
        {first === undefined && t.anyClock}
        {first !== undefined && (zones.length > 1 ? t.manyClocks(zones, now) : t.oneClock(first, now))}
      </Text>
    </Group>
  );
}

import { Anchor, Text } from "@mantine/core";
import { Link } from "react-router";
import type { Task } from "../api/types";
import { t } from "./words";

export function ScreenLink({ task: { screenId, screenName } }: { task: Task }) {
  return screenId === null ? (
    <Text span size="sm" c="dimmed">
      {t.deleted}
    </Text>
  ) : (
    <Anchor
      component={Link}
      to={`/screens/${screenId}`}
      size="sm"
      fw={500}
      truncate
      maw={320}
      title={screenName ?? undefined}
    >
      {screenName}
    </Anchor>
  );
}

import { Group, Text } from "@mantine/core";
import { memo } from "react";
import type { Screen } from "../api/types";
import { Status } from "../ui/Status";
import { formatInstant } from "../ui/words";
import { PreviewCard } from "./PreviewCard";
import { RetryButton } from "./RetryButton";
import { STATE_LOOKS } from "./states";

export const ScreenCard = memo(function ScreenCard({ screen }: { screen: Screen }) {
  const { state } = screen;
  const connection = STATE_LOOKS[state.connection];
  const sync = STATE_LOOKS[state.sync];
  return (
    <PreviewCard name={screen.name} screen={screen} failed={state.sync === "failed"}>
      <Group gap="0 16px">
        <Status tone={connection.tone}>
          {connection.label}
          {state.connection === "offline" && state.since && ` since ${formatInstant(state.since)}`}
        </Status>
        <Status tone={sync.tone}>{sync.label}</Status>
      </Group>
      {state.problem && <Text size="sm">{state.problem}</Text>}
      {state.sync === "failed" && <RetryButton screen={screen} />}
    </PreviewCard>
  );
});

import { Button, Text } from "@mantine/core";
import type { Screen } from "../api/types";
import { colorOf } from "../ui/Status";
import { useRetry } from "./queries";

export function RetryButton({ screen }: { screen: Screen }) {
  const retry = useRetry(screen.id);
  return (
    <div>
      <Button
        mt={6}
        size="xs"
        variant="default"
        aria-label={`Retry ${screen.name}`}
        loading={retry.isPending}
        onClick={() => retry.mutate()}
      >
        Retry
      </Button>
      {retry.error && (
        <Text role="alert" size="sm" mt={4} c={colorOf("bad")}>
          Could not retry. {retry.error.message}
        </Text>
      )}
    </div>
  );
}

import { Divider, Group, Stack, Text } from "@mantine/core";
import { useId } from "react";
import { api, bodyOf } from "../api/client";
import { useCampaigns } from "../api/lists";
import { useChange } from "../api/useChange";
import { useDescribeTarget } from "../targeting/useTarget";
import { ConfirmButton } from "../ui/ConfirmButton";
import { ErrorNote } from "../ui/ErrorNote";
import { notifyDone } from "../ui/notify";
import { t } from "./words";

/** The quick messages that have not been ended, newest first. */
export function MessagesUp() {
  const heading = useId();
  const { data = [], error } = useCampaigns();
  const describe = useDescribeTarget();
  const end = useChange(["campaigns", "screens", "jobs"], async (id: number) => {
    await bodyOf(api.DELETE("/api/v1/campaigns/{id}", { params: { path: { id } } }));
    notifyDone(t.ended);
  });
  const messages = data.filter(({ message }) => message).sort((a, b) => b.id - a.id);
  if (messages.length === 0 && !error) {
    return null;
  }
  return (
    <Stack component="section" aria-labelledby={heading} gap="xs" mt="lg">
      <Divider />
      <Text id={heading} component="h3" fw={600}>
        {t.up}
      </Text>
      <ErrorNote>{error?.message}</ErrorNote>
      {messages.map(({ id, name, target }) => (
        <Group key={id} justify="space-between" wrap="nowrap">
          <div>
            <Text size="sm" fw={500}>
              {name}
            </Text>
            <Text size="xs" c="dimmed" lineClamp={1}>
              {describe(target)}
            </Text>
          </div>
          <ConfirmButton
            label={t.end}
            aria-label={t.endNamed(name)}
            title={t.endTitle}
            confirm={t.endConfirm}
            size="xs"
            flex="none"
            onConfirm={() => end.mutateAsync(id)}
          >
            {t.endText(name, describe(target))}
          </ConfirmButton>
        </Group>
      ))}
    </Stack>
  );
}

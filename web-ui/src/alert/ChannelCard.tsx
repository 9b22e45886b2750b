import { Button, Group, Paper, Stack, Text } from "@mantine/core";
import { Pencil, Send } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { useChange } from "../api/useChange";
import { translate } from "../language/phrasebook";
import { Ago } from "../ui/Ago";
import { ConfirmButton } from "../ui/ConfirmButton";
import { notifyDone, notifyFailure } from "../ui/notify";
import { colorOf, Status } from "../ui/Status";
import { t } from "./channelWords";
import type { Channel } from "./queries";

const TONES = { failing: "bad", working: "good", untried: "quiet" } as const;

export function ChannelCard({ channel, onEdit }: { channel: Channel; onEdit: () => void }) {
  const { id, name, type, origin, recipients, sentAt, failing, failedAt, failure, retryAt } = channel;
  const params = { path: { id } };
  const test = useChange(["alerts"], () => bodyOf(api.POST("/api/v1/channels/{id}/test", { params })));
  const remove = useChange(["alerts"], () => bodyOf(api.DELETE("/api/v1/channels/{id}", { params })));
  const state = failing ? "failing" : sentAt ? "working" : "untried";

  function tell(tested: Channel) {
    if (tested.failing) {
      notifyFailure(new Error(translate(tested.failure ?? "")));
    } else {
      notifyDone(t.testSent(name));
    }
  }

  return (
    <Paper component="article" aria-label={name} withBorder p="md" style={{ overflowWrap: "anywhere" }}>
      <Stack gap="xs" h="100%">
        <div>
          <Group justify="space-between" align="baseline" wrap="nowrap">
            <Text fw={700}>{name}</Text>
            <Status tone={TONES[state]}>{t.states[state]}</Status>
          </Group>
          <Text size="sm" c="dimmed">
            {t.types[type]} · {origin ?? recipients.join(", ")}
          </Text>
        </div>
        {sentAt && (
          <Text size="sm">
            {t.lastSent}
            <Ago instant={sentAt} />
          </Text>
        )}
        {failedAt && failure && (
          <Text size="sm" c={failing ? colorOf("bad") : "dimmed"}>
            {t.lastFailed}
            <Ago instant={failedAt} />
            <br />
            {translate(failure)}
          </Text>
        )}
        {retryAt && (
          <Text size="sm">
            {t.nextTry}
            <Ago instant={retryAt} />
          </Text>
        )}
        <Group gap={6} mt="auto">
          <Button
            variant="default"
            size="xs"
            leftSection={<Send size={15} aria-hidden />}
            loading={test.isPending}
            onClick={() => test.mutate(undefined, { onSuccess: tell, onError: notifyFailure })}
          >
            {t.test}
          </Button>
          <Button variant="default" size="xs" leftSection={<Pencil size={15} aria-hidden />} onClick={onEdit}>
            {t.edit}
          </Button>
          <ConfirmButton
            size="xs"
            ml="auto"
            label={t.delete}
            title={t.deleteTitle(name)}
            onConfirm={remove.mutateAsync}
          >
            {t.deleteText}
          </ConfirmButton>
        </Group>
      </Stack>
    </Paper>
  );
}

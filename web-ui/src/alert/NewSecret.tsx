import { Button, Group, Modal, Stack, Text, Textarea } from "@mantine/core";
import { t } from "./channelWords";

/** Only its button closes it, as the secret cannot be shown again. */
export function NewSecret({ secret, onClose }: { secret: string; onClose: () => void }) {
  return (
    <Modal
      opened
      size="lg"
      onClose={onClose}
      title={t.copySecret}
      withCloseButton={false}
      closeOnClickOutside={false}
      closeOnEscape={false}
    >
      <Stack>
        <Text size="sm">{t.copySecretHint}</Text>
        <Textarea
          aria-label={t.secret}
          readOnly
          autosize
          data-autofocus
          value={secret}
          onFocus={(event) => event.currentTarget.select()}
          styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)", wordBreak: "break-all" } }}
        />
        <Group justify="end">
          <Button onClick={onClose}>{t.copied}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}

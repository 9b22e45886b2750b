import { Button, Group, Modal, Stack, Text, Textarea } from "@mantine/core";
import { t } from "./words";

interface Props {
  title: string;
  /** What to do with it. */
  hint: string;
  secret: string;
  onClose: () => void;
}

/** Only its button closes it, as the secret cannot be shown again. */
export function SecretDialog({ title, hint, secret, onClose }: Props) {
  return (
    <Modal
      opened
      size="lg"
      onClose={onClose}
      title={title}
      withCloseButton={false}
      closeOnClickOutside={false}
      closeOnEscape={false}
    >
      <Stack>
        <Text size="sm">{hint}</Text>
        <Textarea
          aria-label={title}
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

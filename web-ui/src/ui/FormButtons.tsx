import { Button, type ButtonProps, Group } from "@mantine/core";

/** Cancel and submit, kept in view when a dialog scrolls. All props but `onCancel` are the submit button's. */
export function FormButtons({ onCancel, ...submit }: ButtonProps & { onCancel: () => void }) {
  return (
    <Group justify="end" gap="xs" pos="sticky" bottom={0} py="xs" my={-10} bg="var(--mantine-color-body)">
      <Button variant="default" onClick={onCancel}>
        Cancel
      </Button>
      <Button type="submit" {...submit} />
    </Group>
  );
}

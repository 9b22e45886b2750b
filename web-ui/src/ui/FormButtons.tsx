import { Button, type ButtonProps, Group } from "@mantine/core";

/** Cancel and submit. All props but `onCancel` are the submit button's. */
export function FormButtons({ onCancel, ...submit }: ButtonProps & { onCancel: () => void }) {
  return (
    <Group justify="end" gap="xs">
      <Button variant="default" onClick={onCancel}>
        Cancel
      </Button>
      <Button type="submit" {...submit} />
    </Group>
  );
}

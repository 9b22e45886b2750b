import { Button, type ButtonProps, type ElementProps, Group } from "@mantine/core";
import { t } from "./words";

interface Props extends ButtonProps, ElementProps<"button", keyof ButtonProps | "onCancel"> {
  onCancel: () => void;
}

/** Cancel and submit, kept in view when a dialog scrolls. All props but `onCancel` are the submit button's. */
export function FormButtons({ onCancel, ...submit }: Props) {
  return (
    <Group
      justify="end"
      gap="xs"
      pos="sticky"
      bottom={0}
      py="xs"
      my={-10}
      bg="var(--mantine-color-body)"
      // Fields fade as they scroll under it.
      style={{ zIndex: 2, boxShadow: "0 -4px 4px var(--mantine-color-body)" }}
    >
      <Button variant="default" onClick={onCancel}>
        {t.cancel}
      </Button>
      <Button type="submit" {...submit} />
    </Group>
  );
}

import { Button, type ButtonProps, Modal } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { ComponentType } from "react";

interface Props extends ButtonProps {
  label: string;
  /** Mounted only while the dialog is open, so that it starts afresh each time. */
  form: ComponentType<{ onClose: () => void }>;
}

export function DialogButton({ label, form: Form, ...button }: Props) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button onClick={open} {...button}>
        {label}
      </Button>
      <Modal opened={opened} onClose={close} title={label} size="lg" xOffset={8}>
        <Form onClose={close} />
      </Modal>
    </>
  );
}

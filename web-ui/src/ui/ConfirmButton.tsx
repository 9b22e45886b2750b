import { Button, type ButtonProps, Modal, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Right } from "../api/rights";
import { Can } from "./Can";
import { ErrorNote } from "./ErrorNote";
import { FormButtons } from "./FormButtons";

interface Props extends Omit<ButtonProps, "children"> {
  label: string;
  /** Without it there is no button. */
  right?: Right;
  title: string;
  /** On the button that does it, if that is not `label`. */
  confirm?: string;
  /** What will follow from it. */
  children: ReactNode;
  /** If it fails, the dialog stays and says why. */
  onConfirm: () => Promise<unknown>;
}

/** A button for what cannot be undone. */
export function ConfirmButton({ label, right, title, confirm = label, children, onConfirm, ...button }: Props) {
  const action = useMutation({ mutationFn: onConfirm, onSuccess: () => close() });
  const [opened, { open, close }] = useDisclosure(false, { onOpen: action.reset });
  return (
    <Can right={right}>
      <Button variant="default" onClick={open} {...button}>
        {label}
      </Button>
      <Modal opened={opened} onClose={close} title={title}>
        <Stack>
          <div>{children}</div>
          <ErrorNote>{action.error?.message}</ErrorNote>
          <FormButtons
            onCancel={close}
            color="red"
            type="button"
            loading={action.isPending}
            onClick={() => action.mutate()}
          >
            {confirm}
          </FormButtons>
        </Stack>
      </Modal>
    </Can>
  );
}

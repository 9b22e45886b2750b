import { Modal } from "@mantine/core";
import { Eraser, Group, RotateCw, SunMoon, Tag, Trash2 } from "lucide-react";
import { useState } from "react";
import { useLocation } from "react-router";
import type { Screen } from "../../api/types";
import { useScreensOf } from "../../targeting/useTarget";
import { colorOf } from "../../ui/Status";
import { useAddress } from "../../ui/useAddress";
import { AddToGroupForm } from "./AddToGroupForm";
import { AddTagForm, DeleteForm, ReleaseForm, RemoveTagForm, RetryForm } from "./forms";
import { t } from "./words";

export const CHORES = [
  { name: "add-to-group", label: t.addToGroup, Icon: Group, Form: AddToGroupForm, right: "operate-fleet" as const },
  { name: "add-tag", label: t.addTag, Icon: Tag, Form: AddTagForm },
  { name: "remove-tag", label: t.removeTag, Icon: Eraser, Form: RemoveTagForm },
  { name: "retry", label: t.retry, Icon: RotateCw, Form: RetryForm },
  { name: "release", label: t.release, Icon: SunMoon, Form: ReleaseForm },
  {
    name: "delete",
    label: t.delete,
    Icon: Trash2,
    Form: DeleteForm,
    color: colorOf("bad"),
    right: "administer" as const,
  },
];

const NOBODY = {};

/** Is open at `?chore=`. Its screens may be too many for an address, so they come as the navigation's state. */
export function ChoreDialog() {
  const [address, setAddress] = useAddress<"chore">();
  const { state } = useLocation();
  const chore = state?.target && CHORES.find(({ name }) => name === address("chore"));
  const current = useScreensOf(chore ? state.target : NOBODY);
  // As they were when it opened, as its own work changes and deletes them.
  const [opened, setOpened] = useState<{ chore?: (typeof CHORES)[number]; screens: readonly Screen[] }>({
    screens: [],
  });
  if (opened.chore !== chore) {
    setOpened({ chore, screens: current });
  }
  const Form = opened.chore?.Form;
  const close = () => setAddress({ chore: null });
  return (
    <Modal
      opened={Boolean(Form)}
      onClose={close}
      title={opened.chore && t.choreTitle(opened.chore.label, opened.screens.length)}
      transitionProps={{ exitDuration: 0 }}
    >
      {Form && <Form screens={opened.screens} onClose={close} />}
    </Modal>
  );
}

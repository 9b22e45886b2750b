import { ActionIcon, Button, type ButtonProps } from "@mantine/core";
import { Plus, X } from "lucide-react";
import { t } from "./words";

export function AddButton(props: ButtonProps & { onClick: () => void }) {
  return (
    <div>
      <Button variant="default" size="xs" leftSection={<Plus size={14} aria-hidden />} {...props} />
    </div>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick: () => void }) {
  return (
    <ActionIcon variant="subtle" color="gray" aria-label={t.remove(what)} onClick={onClick}>
      <X size={16} aria-hidden />
    </ActionIcon>
  );
}

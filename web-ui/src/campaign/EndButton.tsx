import type { ButtonProps } from "@mantine/core";
import { api, bodyOf } from "../api/client";
import type { Campaign } from "../api/types";
import { useChange } from "../api/useChange";
import { ConfirmButton } from "../ui/ConfirmButton";
import { notifyDone } from "../ui/notify";
import { t } from "./words";

interface Props {
  campaign: Campaign;
  size?: ButtonProps["size"];
  onEnded?: () => void;
}

export function EndButton({ campaign: { id, name, message }, size, onEnded }: Props) {
  const end = useChange(["campaigns", "screens", "programs"], () =>
    bodyOf(api.DELETE("/api/v1/campaigns/{id}", { params: { path: { id } } })),
  );
  return (
    <ConfirmButton
      size={size}
      label={t.end}
      title={t.endTitle(name)}
      confirm={t.endConfirm}
      onConfirm={async () => {
        await end.mutateAsync();
        notifyDone(t.wasEnded(name));
        onEnded?.();
      }}
    >
      {message ? t.endMessage : t.endCampaign}
    </ConfirmButton>
  );
}

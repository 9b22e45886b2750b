import { Stack, Text } from "@mantine/core";
import type { SubmitEvent } from "react";
import type { Campaign } from "../api/types";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { countOf } from "../ui/words";
import { useEndCampaign } from "./queries";

interface Props {
  campaign: Campaign;
  showing: number;
  onClose: () => void;
}

export function EndForm({ campaign, showing, onClose }: Props) {
  const end = useEndCampaign(campaign.id);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    end.mutate(undefined, { onSuccess: onClose });
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <Text>
          {showing > 0
            ? `It comes off ${countOf(showing, "screen")}. Each then shows its next campaign, or nothing if it has none.`
            : "No screen shows it now."}{" "}
          This cannot be undone.
        </Text>
        <ErrorNote>{end.error?.message}</ErrorNote>
        <FormButtons onCancel={onClose} color="red" loading={end.isPending}>
          End campaign
        </FormButtons>
      </Stack>
    </form>
  );
}

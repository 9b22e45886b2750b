import { Button } from "@mantine/core";
import { Pause, Play, RotateCw } from "lucide-react";
import { api, bodyOf } from "../api/client";
import type { Job } from "../api/types";
import { useChange } from "../api/useChange";
import { ConfirmButton } from "../ui/ConfirmButton";
import { notifyDone, notifyFailure } from "../ui/notify";
import type { offersOf } from "./steering";
import { t } from "./words";

type Offers = ReturnType<typeof offersOf>;

const AT_ONCE = [
  { action: "retry", Icon: RotateCw, variant: "filled" },
  { action: "resume", Icon: Play, variant: "default" },
  { action: "pause", Icon: Pause, variant: "default" },
] as const;

export function JobActions({ job, offers }: { job: Job; offers: Offers }) {
  const steer = useChange(["jobs", "screens"], (action: keyof Offers) =>
    bodyOf(api.POST(`/api/v1/jobs/{id}/${action}`, { params: { path: { id: job.id } } })),
  );

  async function release() {
    await steer.mutateAsync("release");
    notifyDone(t.released);
  }

  return (
    <>
      {AT_ONCE.filter(({ action }) => offers[action]).map(({ action, Icon, variant }) => (
        <Button
          // Pause and Resume are one button, so that it keeps the focus.
          key={variant}
          variant={variant}
          leftSection={<Icon size={16} aria-hidden />}
          onClick={() => steer.isPending || steer.mutate(action, { onError: notifyFailure })}
        >
          {t[action]}
        </Button>
      ))}
      {offers.cancel && (
        <ConfirmButton
          label={t.cancel}
          title={t.cancelTitle}
          confirm={t.cancelConfirm}
          onConfirm={() => steer.mutateAsync("cancel")}
        >
          {t.cancelText} {job.cause === "campaign" && t.cancelCampaign}
        </ConfirmButton>
      )}
      {offers.release && (
        <ConfirmButton label={t.release} title={t.releaseTitle} onConfirm={release}>
          {t.releaseText} {job.rollout && offers.cancel && t.releaseRollout}
        </ConfirmButton>
      )}
    </>
  );
}

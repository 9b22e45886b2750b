import { useMutation } from "@tanstack/react-query";
import { useLocation, useNavigate } from "react-router";
import { api, bodyOf, unlessChanged } from "../api/client";
import type { Campaign, Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { SAVED } from "../ui/LeaveGuard";
import { notifyDone } from "../ui/notify";
import { useAddress } from "../ui/useAddress";
import { t } from "./words";

type Input = Schemas["CampaignInput"];

/** First the dry run, and then saving just what that was made of. */
export function usePublishing(base: Campaign | undefined) {
  const navigate = useNavigate();
  const { state } = useLocation();
  const [address, setAddress] = useAddress<"review">();
  const reviewing = Boolean(address("review"));
  const review = useMutation({
    mutationFn: (body: Input) => {
      const query = { id: base?.id };
      return bodyOf(api.POST("/api/v1/campaigns/dry-run", { params: { query }, body }));
    },
  });
  const save = useChange(["campaigns", "screens", "jobs"], (body: Input) =>
    base
      ? bodyOf(api.PUT("/api/v1/campaigns/{id}", { params: unlessChanged(base), body }))
      : bodyOf(api.POST("/api/v1/campaigns", { body })),
  );

  function setReviewing(open: boolean) {
    if (review.isSuccess) {
      review.reset();
    }
    setAddress({ review: open ? 1 : null }, { state });
  }

  function leave({ name, jobId }: Campaign) {
    notifyDone(t.published(name));
    // A staged campaign that is only renamed keeps the job of an earlier change.
    const started = jobId !== null && jobId !== base?.jobId;
    void navigate(started ? `/jobs/${jobId}` : "/campaigns", { state: SAVED, replace: !base });
  }

  return {
    review,
    reviewing,
    setReviewing,
    save,
    publish() {
      if (review.variables) {
        // A refusal closes the review, as it is put right in the form.
        save.mutate(review.variables, { onSuccess: leave, onError: () => setReviewing(false) });
      }
    },
    reset() {
      review.reset();
      save.reset();
    },
  };
}

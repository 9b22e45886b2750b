import { useQuery } from "@tanstack/react-query";
import { useNavigate, useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Plan } from "../api/types";
import { useChange } from "../api/useChange";
import { ConfirmButton } from "../ui/ConfirmButton";
import { Editing } from "../ui/Editing";
import { SAVED } from "../ui/LeaveGuard";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { PlanForm } from "./PlanForm";
import { t } from "./words";

const BACK = { to: "/plans", label: t.plans };

export function PlanPage() {
  const { id } = useParams();
  return id === "new" ? (
    <Page title={t.newPlan} back={BACK}>
      <PlanForm />
    </Page>
  ) : (
    <SavedPlan key={id} id={Number(id)} />
  );
}

function SavedPlan({ id }: { id: number }) {
  const query = useQuery({
    queryKey: ["plans", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/plans/{id}", { params: { path: { id } }, signal })),
    // A form that opened on a kept copy would take the user's own last save for somebody else's.
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {(plan) => (
        <Page title={plan.name} back={BACK} actions={<DeleteButton plan={plan} />}>
          <Editing latest={plan}>{(base) => <PlanForm base={base} />}</Editing>
        </Page>
      )}
    </Loaded>
  );
}

function DeleteButton({ plan: { id, name } }: { plan: Plan }) {
  const navigate = useNavigate();
  const remove = useChange(["plans", "screens"], async () => {
    await bodyOf(api.DELETE("/api/v1/plans/{id}", { params: { path: { id } } }));
    await navigate("/plans", { state: SAVED });
  });
  return (
    <ConfirmButton label={t.delete} title={t.deleteTitle(name)} onConfirm={() => remove.mutateAsync()}>
      {t.deleteText}
    </ConfirmButton>
  );
}

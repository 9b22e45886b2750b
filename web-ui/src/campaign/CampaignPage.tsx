import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link, useLocation, useNavigate, useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import { usePrograms } from "../api/lists";
import type { Target } from "../api/types";
import { Can } from "../ui/Can";
import { Editing } from "../ui/Editing";
import { SAVED } from "../ui/LeaveGuard";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useAddress } from "../ui/useAddress";
import { CampaignForm } from "./CampaignForm";
import { MAX_NAME } from "./draft";
import { EndButton } from "./EndButton";
import { Standing } from "./Standing";
import { t } from "./words";

const BACK = { to: "/campaigns", label: t.campaigns };

export function CampaignPage() {
  const { id } = useParams();
  const [address] = useAddress<"copy">();
  if (id !== "new") {
    return <Saved key={id} id={Number(id)} />;
  }
  return (
    <Page title={t.newCampaign} back={BACK}>
      {address("copy") ? <Copy key={address("copy")} id={Number(address("copy"))} /> : <Fresh />}
    </Page>
  );
}

function useCampaign(id: number) {
  return useQuery({
    queryKey: ["campaigns", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/campaigns/{id}", { params: { path: { id } }, signal })),
    // A form must not start from a copy that was left over from an earlier visit.
    gcTime: 0,
  });
}

function Saved({ id }: { id: number }) {
  const navigate = useNavigate();
  return (
    <Loaded query={useCampaign(id)}>
      {(campaign) => (
        <Page
          title={campaign.name}
          back={BACK}
          lead={<Standing campaign={campaign} />}
          actions={
            <>
              <Button variant="default" component={Link} to={`/reports/campaigns?campaign=${id}`}>
                {t.report}
              </Button>
              <Can>
                <Button variant="default" component={Link} to={`/campaigns/new?copy=${id}`}>
                  {t.duplicate}
                </Button>
              </Can>
              <EndButton campaign={campaign} onEnded={() => navigate("/campaigns", { state: SAVED, replace: true })} />
            </>
          }
        >
          <Editing latest={campaign}>{(base) => <CampaignForm start={base} base={base} />}</Editing>
        </Page>
      )}
    </Loaded>
  );
}

function Copy({ id }: { id: number }) {
  return (
    <Loaded query={useCampaign(id)}>
      {(original) => <CampaignForm start={{ ...original, name: t.copyOf(original.name).slice(0, MAX_NAME) }} />}
    </Loaded>
  );
}

/** Starts from what the link to it names. */
function Fresh() {
  const [address] = useAddress<"program" | "screen" | "group">();
  const { state } = useLocation();
  const ids = (name: "screen" | "group") => (Number(address(name)) > 0 ? [Number(address(name))] : []);
  const target: Target = state?.target ?? { screenIds: ids("screen"), groupIds: ids("group") };
  return (
    <Loaded query={usePrograms()}>
      {(programs) => {
        const program = programs.find(({ id }) => id === Number(address("program")));
        return <CampaignForm start={{ name: program?.name, programId: program?.id, target }} />;
      }}
    </Loaded>
  );
}

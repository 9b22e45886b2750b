import { Button } from "@mantine/core";
import { Plus } from "lucide-react";
import { Link } from "react-router";
import { usePlans } from "../api/lists";
import { useScreens } from "../api/screens";
import { useDescribeTarget } from "../targeting/useTarget";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { VirtualGrid } from "../ui/VirtualGrid";
import { Holds } from "./Holds";
import { PlanCard } from "./PlanCard";
import { t } from "./words";

export function PlansPage() {
  const plans = usePlans();
  const screens = useScreens();
  const describe = useDescribeTarget();
  const add = (
    <Can>
      <Button component={Link} to="/plans/new" leftSection={<Plus size={16} aria-hidden />}>
        {t.newPlan}
      </Button>
    </Can>
  );
  return (
    <Page title={t.plans} lead={t.lead} actions={plans.data?.length !== 0 && add}>
      <Loaded query={screens}>
        {(fleet) => (
          <>
            <Holds screens={fleet} />
            <Loaded query={plans}>
              {(all) =>
                all.length === 0 ? (
                  <Empty title={t.noPlans} action={add}>
                    {t.noPlansText}
                  </Empty>
                ) : (
                  <VirtualGrid items={all} minColumnWidth={320} rowHeight={240} gap={16}>
                    {(plan) => <PlanCard plan={plan} target={describe(plan.target)} screens={fleet} />}
                  </VirtualGrid>
                )
              }
            </Loaded>
          </>
        )}
      </Loaded>
    </Page>
  );
}

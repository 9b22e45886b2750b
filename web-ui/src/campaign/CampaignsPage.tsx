import { Button, Tabs } from "@mantine/core";
import { CalendarDays, List, Plus } from "lucide-react";
import { lazy, Suspense } from "react";
import { Link } from "react-router";
import { useCampaigns } from "../api/lists";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded, Loading } from "../ui/Loaded";
import { Page } from "../ui/Page";
import tabs from "../ui/Tabs.module.css";
import { useAddress } from "../ui/useAddress";
import { CampaignList } from "./CampaignList";
import { t } from "./words";

const CampaignCalendar = lazy(async () => ({ default: (await import("./CampaignCalendar")).CampaignCalendar }));

const PANEL = { display: "flex", flexDirection: "column", gap: "var(--mantine-spacing-sm)" } as const;

export function CampaignsPage() {
  const [address, setAddress] = useAddress<"view" | "screen" | "group">();
  const campaigns = useCampaigns();
  const tab = address("view") ? "calendar" : "list";
  const subject = (["screen", "group"] as const).find((name) => tab === "calendar" && address(name));
  const create = (
    <Can>
      <Button
        component={Link}
        to={subject ? `/campaigns/new?${subject}=${address(subject)}` : "/campaigns/new"}
        leftSection={<Plus size={16} aria-hidden />}
      >
        {t.newCampaign}
      </Button>
    </Can>
  );

  return (
    <Page title={t.campaigns} lead={t.lead} actions={create}>
      <Tabs
        classNames={tabs}
        value={tab}
        onChange={(next) => setAddress({ view: next === "list" ? null : "week" }, { push: true })}
      >
        <Tabs.List mb="md">
          <Tabs.Tab value="list" leftSection={<List size={16} aria-hidden />}>
            {t.list}
          </Tabs.Tab>
          <Tabs.Tab value="calendar" leftSection={<CalendarDays size={16} aria-hidden />}>
            {t.calendar}
          </Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value={tab} style={PANEL}>
          {tab === "calendar" ? (
            <Suspense fallback={<Loading />}>
              <CampaignCalendar />
            </Suspense>
          ) : (
            <Loaded query={campaigns}>
              {(all) =>
                all.length > 0 ? (
                  <CampaignList campaigns={all} />
                ) : (
                  <Empty title={t.noneTitle} action={create}>
                    {t.none}
                  </Empty>
                )
              }
            </Loaded>
          )}
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

import { Stack, Tabs } from "@mantine/core";
import { Link, Navigate, useParams } from "react-router";
import { ErrorNote } from "../ui/ErrorNote";
import { Page } from "../ui/Page";
import tabs from "../ui/Tabs.module.css";
import { CampaignReport } from "./CampaignReport";
import { Filters } from "./Filters";
import { Hatching } from "./Paint";
import { PlayReport } from "./PlayReport";
import { REPORTS } from "./queries";
import { instantsOf } from "./range";
import { UptimeReport } from "./UptimeReport";
import { useFilters, useReportLink } from "./useFilters";
import { t } from "./words";

const VIEWS = { screens: UptimeReport, campaigns: CampaignReport, plays: PlayReport };

export function ReportsPage() {
  const { tab } = useParams();
  const linkTo = useReportLink();
  const { days, screenId, campaignId } = useFilters();
  const report = REPORTS.find((each) => each === tab);
  if (!report) {
    return <Navigate to={linkTo("screens")} replace />;
  }
  const View = VIEWS[report];
  const instants = instantsOf(days);
  return (
    <Page title={t.reports} lead={t.lead}>
      <Hatching />
      <Tabs classNames={tabs} value={report} activateTabWithKeyboard={false}>
        <Tabs.List>
          {REPORTS.map((each) => (
            <Tabs.Tab key={each} value={each} renderRoot={(props) => <Link {...props} to={linkTo(each)} />}>
              {t.tabs[each]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={report} pt="md">
          <Stack>
            <Filters />
            {instants ? <View scope={{ ...instants, screenId, campaignId }} /> : <ErrorNote>{t.badRange}</ErrorNote>}
          </Stack>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

import { Tabs } from "@mantine/core";
import { Link, useParams } from "react-router";
import { useCan } from "../api/rights";
import { Page } from "../ui/Page";
import { AlertList } from "./AlertList";
import { ChannelsTab } from "./ChannelsTab";
import { t } from "./words";

const TABS = ["open", "closed", "channels"] as const;

export function AlertsPage() {
  const administers = useCan("administer");
  const asked = useParams().tab;
  const tabs = TABS.filter((name) => administers || name !== "channels");
  const tab = tabs.find((name) => name === asked) ?? "open";
  return (
    <Page title={t.title} lead={t.lead}>
      <Tabs value={tab} activateTabWithKeyboard={false}>
        <Tabs.List>
          {tabs.map((name) => (
            <Tabs.Tab key={name} value={name} renderRoot={(props) => <Link {...props} to={`/alerts/${name}`} />}>
              {t.tabs[name]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={tab} pt="md">
          {tab === "channels" ? <ChannelsTab /> : <AlertList key={tab} only={tab} />}
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

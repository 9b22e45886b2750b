import { Box, Paper, Tabs } from "@mantine/core";
import { useNavigate, useParams } from "react-router";
import type { Screen } from "../api/types";
import { SAVED } from "../ui/LeaveGuard";
import { Page } from "../ui/Page";
import tabs from "../ui/Tabs.module.css";
import { useAddress } from "../ui/useAddress";
import { Added } from "./Added";
import { ScreenForm } from "./ScreenForm";
import { SearchTab } from "./SearchTab";
import { t } from "./words";

const FORM_WIDTH = 640;

export function SetupPage() {
  const tab = useParams().tab === "manual" ? "manual" : "search";
  const navigate = useNavigate();
  const [address] = useAddress<"added">();
  const added = Number(address("added"));
  const leadOn = ({ id }: Screen) => void navigate({ search: `added=${id}` });

  if (added) {
    return (
      <Page title={t.title} lead={t.lead}>
        <Box maw={FORM_WIDTH}>
          <Added id={added} />
        </Box>
      </Page>
    );
  }
  return (
    <Page title={t.title} lead={t.lead}>
      <Tabs
        classNames={tabs}
        value={tab}
        onChange={(next) => navigate(next === "manual" ? "/setup/manual" : "/setup")}
        keepMounted={false}
      >
        <Tabs.List mb="md">
          <Tabs.Tab value="search">{t.tabs.search}</Tabs.Tab>
          <Tabs.Tab value="manual">{t.tabs.manual}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="search">
          <SearchTab onAdopted={leadOn} />
        </Tabs.Panel>
        <Tabs.Panel value="manual">
          <Paper withBorder p="md" maw={FORM_WIDTH}>
            <ScreenForm onSaved={leadOn} onCancel={() => navigate("/setup", { state: SAVED })} />
          </Paper>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

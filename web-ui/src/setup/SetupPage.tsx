import { Box, Grid, Paper, Tabs } from "@mantine/core";
import { useNavigate, useParams } from "react-router";
import type { Screen } from "../api/types";
import { SAVED } from "../ui/LeaveGuard";
import { Page } from "../ui/Page";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { Added } from "./Added";
import { FoundCards } from "./FoundCards";
import { ScreenForm } from "./ScreenForm";
import { Searches } from "./Searches";
import { SearchForm } from "./SearchForm";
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
        value={tab}
        onChange={(next) => navigate(next === "manual" ? "/setup/manual" : "/setup")}
        keepMounted={false}
      >
        <Tabs.List mb="md">
          <Tabs.Tab value="search">{t.tabs.search}</Tabs.Tab>
          <Tabs.Tab value="manual">{t.tabs.manual}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="search">
          <Grid>
            <Grid.Col span={{ base: 12, sm: 6, lg: 4.5 }}>
              <Section title={t.where}>
                <SearchForm />
                <Searches />
              </Section>
            </Grid.Col>
            <Grid.Col span={{ base: 12, sm: 6, lg: 7.5 }}>
              <FoundCards onAdopted={leadOn} />
            </Grid.Col>
          </Grid>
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

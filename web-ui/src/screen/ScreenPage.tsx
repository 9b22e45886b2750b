import { CloseButton, Group } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ComponentType, lazy, Suspense } from "react";
import { Link, useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import { type Right, useRights } from "../api/rights";
import type { Screen } from "../api/types";
import { ConsoleTab } from "../maintenance/ConsoleTab";
import { MaintenanceTab } from "../maintenance/MaintenanceTab";
import { Outcome } from "../maintenance/Outcome";
import { Can } from "../ui/Can";
import { Loaded, Loading } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Section } from "../ui/Section";
import { Status } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { FramesTab } from "./FramesTab";
import { HistoryTab } from "./HistoryTab";
import { OverviewTab } from "./OverviewTab";
import { QuickActions } from "./QuickActions";
import classes from "./Screen.module.css";
import { SettingsTab } from "./SettingsTab";
import { STATE_LOOKS } from "./states";
import { Trouble } from "./Trouble";
import { t } from "./words";

/** The calendar is large, and an installer's phone may be on a slow network. */
const WeekTab = lazy(async () => ({ default: (await import("./WeekTab")).WeekTab }));

const TABS: { path: string; label: string; right?: Right; View: ComponentType<{ screen: Screen }> }[] = [
  { path: "", label: t.tabs.overview, View: OverviewTab },
  { path: "week", label: t.tabs.week, View: WeekTab },
  { path: "history", label: t.tabs.history, View: HistoryTab },
  { path: "maintenance", label: t.tabs.maintenance, right: "operate", View: MaintenanceTab },
  { path: "frames", label: t.tabs.frames, View: FramesTab },
  { path: "console", label: t.tabs.console, right: "administer", View: ConsoleTab },
  { path: "settings", label: t.tabs.settings, right: "operate", View: SettingsTab },
];

export function ScreenPage() {
  const { id, tab = "" } = useParams();
  const screen = useQuery({
    queryKey: ["screens", "one", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/screens/{id}", { params: { path: { id: Number(id) } }, signal })),
  });
  return <Loaded query={screen}>{(data) => <ScreenView key={data.id} screen={data} tab={tab} />}</Loaded>;
}

function ScreenView({ screen, tab }: { screen: Screen; tab: string }) {
  const [address, setAddress] = useAddress<"identify">();
  const identifyJobId = Number(address("identify"));
  const rights = useRights();
  const tabs = TABS.filter(({ right }) => !right || rights.includes(right));
  const View = tabs.find(({ path }) => path === tab)?.View ?? OverviewTab;
  return (
    <Page
      title={screen.name}
      back={{ to: "/screens", label: t.screens }}
      lead={<Lead screen={screen} />}
      actions={
        <Can>
          <QuickActions screen={screen} onIdentify={(identify) => setAddress({ identify })} />
        </Can>
      }
    >
      <Trouble screen={screen} />
      {identifyJobId > 0 && (
        <Section
          title={t.identifying}
          actions={<CloseButton aria-label={t.close} onClick={() => setAddress({ identify: null })} />}
        >
          <Outcome jobId={identifyJobId} />
        </Section>
      )}
      <nav aria-label={t.views} className={classes.tabs}>
        {tabs.map((each) => (
          <Link
            key={each.path}
            to={`/screens/${screen.id}${each.path && `/${each.path}`}`}
            aria-current={each.View === View ? "page" : undefined}
            preventScrollReset
          >
            {each.label}
          </Link>
        ))}
      </nav>
      <Suspense fallback={<Loading />}>
        <View screen={screen} />
      </Suspense>
    </Page>
  );
}

function Lead({ screen: { model, width, height, state } }: { screen: Screen }) {
  return (
    <Group gap="2px 12px">
      {[state.connection, state.sync].map((each) => (
        <Status key={each} tone={STATE_LOOKS[each].tone}>
          {STATE_LOOKS[each].label}
        </Status>
      ))}
      <span>{`${model} · ${width} × ${height}`}</span>
    </Group>
  );
}

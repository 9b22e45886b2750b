import type { ComponentType } from "react";
import { createHashRouter, Navigate, type RouteObject } from "react-router";
import { Empty } from "../ui/Empty";
import { Loading } from "../ui/Loaded";
import { WallPage } from "../wall/WallPage";
import { Guarded } from "./Guarded";
import { Shell } from "./Shell";
import { t } from "./words";

/** A page whose code is loaded when it is first opened. */
function page<Name extends string>(
  path: string,
  name: Name,
  load: () => Promise<Record<Name, ComponentType>>,
): RouteObject {
  return { path, lazy: async () => ({ Component: (await load())[name] }) };
}

/** Routes live in the fragment, as the service serves static files only. An id is "new" for what is not saved yet. */
export const router = createHashRouter([
  {
    element: <Shell />,
    hydrateFallbackElement: <Loading />,
    children: [
      {
        errorElement: <Empty title={t.faultTitle}>{t.fault}</Empty>,
        children: [
          { index: true, element: <Navigate to="/screens" replace /> },
          { path: "screens", element: <WallPage /> },
          page("screens/:id/:tab?", "ScreenPage", () => import("../screen/ScreenPage")),
          page("groups/:id?", "GroupsPage", () => import("../group/GroupsPage")),

          page("programs", "ProgramsPage", () => import("../program/ProgramsPage")),
          page("programs/:id", "EditorPage", () => import("../editor/EditorPage")),
          page("campaigns", "CampaignsPage", () => import("../campaign/CampaignsPage")),
          page("campaigns/:id", "CampaignPage", () => import("../campaign/CampaignPage")),
          page("calendars/:id?", "CalendarsPage", () => import("../calendar/CalendarsPage")),
          page("values", "ValuesPage", () => import("../value/ValuesPage")),
          page("plans", "PlansPage", () => import("../plan/PlansPage")),
          page("plans/:id", "PlanPage", () => import("../plan/PlanPage")),
          page("jobs", "JobsPage", () => import("../job/JobsPage")),
          page("jobs/:id", "JobPage", () => import("../job/JobPage")),
          page("reports/:tab?", "ReportsPage", () => import("../report/ReportsPage")),
          page("sheets", "SheetsPage", () => import("../sheet/SheetsPage")),
          page("alerts/:tab?", "AlertsPage", () => import("../alert/AlertsPage")),
          page("account", "AccountPage", () => import("../access/AccountPage")),
          {
            element: <Guarded right="administer" />,
            children: [
              page("setup/:tab?", "SetupPage", () => import("../setup/SetupPage")),
              page("admin/:tab?", "AdminPage", () => import("../admin/AdminPage")),
            ],
          },
          { path: "*", element: <Empty title={t.noPageTitle}>{t.noPage}</Empty> },
        ],
      },
    ],
  },
]);

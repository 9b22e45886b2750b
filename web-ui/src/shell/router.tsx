import { createHashRouter, Navigate } from "react-router";
import { CampaignsPage } from "../campaign/CampaignsPage";
import { JobPage } from "../job/JobPage";
import { JobsPage } from "../job/JobsPage";
import { ScreensPage } from "../screen/ScreensPage";
import { Empty } from "../ui/Empty";
import { Shell } from "./Shell";

/** Routes live in the fragment, as the service serves static files only. */
export const router = createHashRouter([
  {
    element: <Shell />,
    errorElement: <Empty title="The dashboard has run into a fault">Reload the page. Screens are not affected.</Empty>,
    children: [
      { index: true, element: <Navigate to="/screens" replace /> },
      { path: "screens", element: <ScreensPage /> },
      { path: "campaigns", element: <CampaignsPage /> },
      { path: "jobs", element: <JobsPage /> },
      { path: "jobs/:id", element: <JobPage /> },
      { path: "*", element: <Empty title="There is no such page">Choose one from the top of the window.</Empty> },
    ],
  },
]);

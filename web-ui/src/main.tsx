import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "./shell/page.css";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { RouterProvider } from "react-router/dom";
import { queryClient } from "./api/queryClient";
import { allScreens } from "./api/screens";
import { locale } from "./language/language";
import { styleNonce } from "./shell/nonce";
import { router } from "./shell/router";
import { cssVariables, theme } from "./shell/theme";

const root = document.getElementById("root");
if (!root) {
  throw new Error("index.html has no #root");
}

document.documentElement.lang = locale;

// On every page, or the answer that index.html asked for would be taken up later, when it is stale.
void queryClient.prefetchQuery(allScreens);

createRoot(root).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      getStyleNonce={styleNonce}
    >
      {/* At the bottom they would cover a form's buttons. */}
      <Notifications limit={3} position="top-center" />
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={router} />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);

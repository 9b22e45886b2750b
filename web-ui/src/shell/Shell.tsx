import { AppShell } from "@mantine/core";
import { useDisclosure, useElementSize } from "@mantine/hooks";
import { useRef } from "react";
import { Outlet, ScrollRestoration } from "react-router";
import { EmergencyBanner } from "../emergency/EmergencyBanner";
import { useLiveUpdates } from "../live/useLiveUpdates";
import { ActionDialog } from "./ActionDialog";
import { Header } from "./Header";
import { Navigation } from "./Navigation";
import classes from "./Shell.module.css";
import { t } from "./words";

const HEADER_HEIGHT = 56;

export function Shell() {
  const { lost } = useLiveUpdates();
  const [menuOpen, menu] = useDisclosure();
  const banners = useElementSize();
  const page = useRef<HTMLDivElement>(null);
  return (
    <AppShell
      header={{ height: HEADER_HEIGHT }}
      navbar={{ width: 196, breakpoint: "md", collapsed: { mobile: !menuOpen } }}
      transitionDuration={0}
    >
      <button type="button" className={classes.skip} onClick={() => page.current?.focus()}>
        {t.skip}
      </button>
      <AppShell.Header>
        <Header menuOpen={menuOpen} onMenu={menu.toggle} />
      </AppShell.Header>
      <AppShell.Navbar aria-label={t.pages} className={classes.navigation} data-open={menuOpen || undefined}>
        <Navigation onChosen={menu.close} />
      </AppShell.Navbar>
      {/* What sticks to the top of a page stands below all that covers it. */}
      <AppShell.Main style={{ "--covered": `${HEADER_HEIGHT + banners.height}px` }}>
        <div ref={banners.ref} className={classes.banners} style={{ top: HEADER_HEIGHT }}>
          {lost && (
            <div role="alert" className={classes.lost}>
              {t.lost}
            </div>
          )}
          <EmergencyBanner />
        </div>
        <div ref={page} tabIndex={-1} className={classes.page}>
          <Outlet />
        </div>
      </AppShell.Main>
      <ActionDialog />
      <ScrollRestoration />
    </AppShell>
  );
}

import { Container } from "@mantine/core";
import { Outlet, ScrollRestoration } from "react-router";
import { useLiveUpdates } from "../live/useLiveUpdates";
import { Header } from "./Header";
import classes from "./Shell.module.css";

export function Shell() {
  const { lost } = useLiveUpdates();
  return (
    <>
      <Header />
      <Container component="main" size={1680} py="md" pb={64}>
        <Outlet />
      </Container>
      {lost && (
        <div role="alert" className={classes.banner}>
          The connection to Signfleet is lost, so what you see may be out of date. Reconnecting…
        </div>
      )}
      <ScrollRestoration />
    </>
  );
}

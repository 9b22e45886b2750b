import { Anchor } from "@mantine/core";
import { Fragment } from "react";
import { Link } from "react-router";
import type { Usage } from "./usage";
import { t } from "./words";

const MOST_NAMED = 2;

/** Where a program is used, in a line of links. */
export function UsedBy({ usage: { campaigns, fallbacks, screens } }: { usage: Usage }) {
  if (campaigns.length === 0 && fallbacks.length === 0) {
    return t.unused;
  }
  return (
    <>
      {t.screens(screens.length)}
      <Links label={t.campaigns(campaigns.length)} path="/campaigns" things={campaigns} />
      <Links label={t.fallbackOf} path="/screens" things={fallbacks} />
    </>
  );
}

function Links({ label, path, things }: { label: string; path: string; things: { id: number; name: string }[] }) {
  if (things.length === 0) {
    return null;
  }
  return (
    <>
      {` · ${label}`}
      {things.slice(0, MOST_NAMED).map(({ id, name }, index) => (
        <Fragment key={id}>
          {index > 0 && t.comma}
          <Anchor component={Link} to={`${path}/${id}`} inherit underline="always" pos="relative">
            {name}
          </Anchor>
        </Fragment>
      ))}
      {things.length > MOST_NAMED && t.andMore(things.length - MOST_NAMED)}
    </>
  );
}

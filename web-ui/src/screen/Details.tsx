import { Anchor, Group } from "@mantine/core";
import { Link } from "react-router";
import { useGroups } from "../api/lists";
import type { Screen } from "../api/types";
import { PANEL_COLORS } from "../language/terms";
import { Section } from "../ui/Section";
import { Fact, Facts } from "./Facts";
import { t } from "./healthWords";

export function Details({ screen }: { screen: Screen }) {
  const { id, model, width, height, colors, link, address, timeZone, tags, state } = screen;
  const groups = useGroups().data?.filter(({ memberIds }) => memberIds.includes(id));
  return (
    <Section title={t.details}>
      <Facts>
        <Fact label={t.card}>{`${model} · ${width} × ${height} · ${PANEL_COLORS[colors]}`}</Fact>
        <Fact label={t.identity}>{state.identity ?? t.unknown}</Fact>
        <Fact label={t.link} note={t.address(address)}>
          {link}
        </Fact>
        <Fact label={t.timeZone}>{timeZone}</Fact>
        <Fact label={t.tags}>
          <Links links={tags.map((tag) => ({ to: `/screens?tag=${encodeURIComponent(tag)}`, label: tag }))} />
        </Fact>
        <Fact label={t.groups}>
          {groups && <Links links={groups.map((group) => ({ to: `/groups/${group.id}`, label: group.name }))} />}
        </Fact>
        <Fact label={t.values}>
          <Links links={[{ to: `/values?screen=${id}`, label: t.openValues }]} />
        </Fact>
      </Facts>
    </Section>
  );
}

function Links({ links }: { links: { to: string; label: string }[] }) {
  return (
    <Group gap="2px 16px">
      {links.length === 0 && t.none}
      {links.map(({ to, label }) => (
        <Anchor key={to} component={Link} to={to} inherit>
          {label}
        </Anchor>
      ))}
    </Group>
  );
}

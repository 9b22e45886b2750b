import { Group } from "@mantine/core";

import { api, bodyOf } from "../api/client";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { formatNumber } from "../language/format";
import { Fact, Facts } from "../screen/Facts";
import { Ago } from "../ui/Ago";
import { ConfirmButton } from "../ui/ConfirmButton";
import { Section } from "../ui/Section";
import { Status } from "../ui/Status";
import { t } from "./words";

const TONES = { running: "good", stopped: "quiet", lost: "bad" } as const;

export function NodeCard({ node }: { node: Schemas["Node"] }) {
  const forget = useChange(["nodes"], () =>
    bodyOf(api.DELETE("/api/v1/nodes/{id}", { params: { path: { id: node.id } } })),
  );
  const running = node.status === "running";
  const serial = node.serialPorts.length > 0;
  const replica = node.leads ? t.leader : t.replica;
  return (
    <Section title={node.name} actions={<Status tone={TONES[node.status]}>{t.statuses[node.status]}</Status>}>
      <Facts>
        <Fact label={t.kind}>{serial ? t.serialNode : replica}</Fact>
        {serial && <Fact label={t.ports}>{node.serialPorts.join(", ")}</Fact>}
        {running && <Fact label={t.links}>{formatNumber(node.links)}</Fact>}
        {running && <Fact label={t.screens}>{formatNumber(node.screens)}</Fact>}
        {node.version && <Fact label={t.version}>{node.version}</Fact>}
        <Fact label={running ? t.started : t.seen}>
          <Ago instant={running ? node.startedAt : node.seenAt} />
        </Fact>
      </Facts>
      {!running && (
        <Group>
          <ConfirmButton size="xs" label={t.forget} title={t.forgetTitle(node.name)} onConfirm={forget.mutateAsync}>
            {t.forgetText} {serial && t.forgetPorts}
          </ConfirmButton>
        </Group>
      )}
    </Section>
  );
}

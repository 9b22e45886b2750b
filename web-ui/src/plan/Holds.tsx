import { Anchor, Button, Group, Text, ThemeIcon } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Power, Sun } from "lucide-react";
import { useMemo, useState } from "react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { useOpenAction } from "../shell/actions";
import { useDescribeTarget } from "../targeting/useTarget";
import { Ago } from "../ui/Ago";
import { Can } from "../ui/Can";
import { notifyDone, notifyFailure } from "../ui/notify";
import { Section } from "../ui/Section";
import { type Hold, holdsOf } from "./hold";
import { t } from "./manualWords";

const FIRST_FEW = 5;

/** The manual jobs that hold screens against their plans. */
export function Holds({ screens }: { screens: readonly Screen[] }) {
  const open = useOpenAction();
  const describe = useDescribeTarget();
  const holds = useMemo(() => holdsOf(screens), [screens]);
  const subjects = useSubjects(holds[0]?.jobId);
  const [all, setAll] = useState(false);
  const actions = (["brightness", "power"] as const).map((action) => (
    <Button key={action} variant="default" size="xs" onClick={() => open(action)}>
      {action === "brightness" ? t.setBrightness : t.switchOnOrOff}
    </Button>
  ));
  return (
    <Section title={t.byHand} actions={<Can>{actions}</Can>}>
      <Text size="sm" c="dimmed">
        {holds.length > 0 ? t.byHandLead : t.nothingByHand}
      </Text>
      {holds.slice(0, all ? undefined : FIRST_FEW).map((hold) => (
        <HoldRow
          key={hold.key}
          hold={hold}
          title={titleOf(hold, subjects?.get(hold.jobId))}
          where={describe({ screenIds: hold.screenIds })}
        />
      ))}
      {!all && holds.length > FIRST_FEW && (
        <Anchor component="button" size="sm" mr="auto" onClick={() => setAll(true)}>
          {t.showAll(holds.length)}
        </Anchor>
      )}
    </Section>
  );
}

/** What recent jobs asked for, which a screen does not say of its overrides. It is loaded again for a newer hold. */
function useSubjects(newestJobId: number | null | undefined) {
  return useQuery({
    queryKey: ["fixed", "job subjects", newestJobId],
    queryFn: async ({ signal }) => {
      const { items } = await bodyOf(api.GET("/api/v1/jobs", { params: { query: { limit: 500 } }, signal }));
      return new Map<number | null, string | null>(items.map(({ id, subject }) => [id, subject]));
    },
    enabled: Boolean(newestJobId),
    placeholderData: (before) => before,
  }).data;
}

function titleOf({ type }: Hold, subject: string | null | undefined): string {
  if (type === "brightness") {
    return subject ? t.heldAt(subject) : t.brightness;
  }
  return { on: t.heldOn, off: t.heldOff }[subject ?? ""] ?? t.power;
}

function HoldRow({ hold, title, where }: { hold: Hold; title: string; where: string }) {
  const { type, jobId, until, screenIds } = hold;
  const Icon = type === "brightness" ? Sun : Power;
  const release = useChange(["screens", "jobs"], async () => {
    // A hold whose job is no longer on record is that of one screen.
    await (jobId === null
      ? bodyOf(api.POST("/api/v1/screens/{id}/release", { params: { path: { id: screenIds[0] ?? 0 } } }))
      : bodyOf(api.POST("/api/v1/jobs/{id}/release", { params: { path: { id: jobId } } })));
    notifyDone(t.releasedDone(screenIds.length));
  });
  return (
    <Group gap="sm" wrap="nowrap">
      <ThemeIcon variant="default" size="lg" radius="xl">
        <Icon size={18} aria-hidden />
      </ThemeIcon>
      <div style={{ flex: 1 }}>
        <Anchor component={Link} to={jobId === null ? `/screens/${screenIds[0]}` : `/jobs/${jobId}`} size="sm" fw={600}>
          {title}
        </Anchor>
        <Text size="sm" c="dimmed">
          {where} · {until ? t.ends : t.released} {until && <Ago instant={until} />}
        </Text>
      </div>
      <Can>
        <Button
          variant="default"
          size="xs"
          flex="none"
          aria-label={t.releaseThis(`${title}, ${where}`)}
          loading={release.isPending}
          onClick={() => release.mutate(undefined, { onError: notifyFailure })}
        >
          {t.release}
        </Button>
      </Can>
    </Group>
  );
}

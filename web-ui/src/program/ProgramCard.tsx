import { Anchor, Button, Group, Paper, Text } from "@mantine/core";
import { useInViewport } from "@mantine/hooks";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Program } from "../api/types";
import { useChange } from "../api/useChange";
import { Can } from "../ui/Can";
import { ConfirmButton } from "../ui/ConfirmButton";
import { notifyDone, notifyFailure } from "../ui/notify";
import classes from "./Card.module.css";
import { nameForCopy } from "./names";
import { ProgramPreview } from "./ProgramPreview";
import { UsedBy } from "./UsedBy";
import { useUsage } from "./usage";
import { t } from "./words";

export function ProgramCard({ program: { id, name, zones }, all }: { program: Program; all: readonly Program[] }) {
  const { ref, inViewport } = useInViewport<HTMLDivElement>();
  const usage = useUsage(id);
  const used = usage.campaigns.length + usage.fallbacks.length > 0;
  const remove = useChange(["programs"], () =>
    bodyOf(api.DELETE("/api/v1/programs/{id}", { params: { path: { id } } })),
  );
  const duplicate = useChange(["programs"], () => {
    const taken = all.map((each) => each.name);
    return bodyOf(api.POST("/api/v1/programs", { body: { name: nameForCopy(name, taken), zones } }));
  });

  return (
    <Paper ref={ref} component="article" aria-label={name} withBorder className={classes.card}>
      <ProgramPreview zones={inViewport && !usage.pending ? zones : []} screens={usage.screens} />
      <div className={classes.body}>
        <Anchor component={Link} to={`/programs/${id}`} className={classes.name} lineClamp={2}>
          {name}
        </Anchor>
        <Text size="sm" c="dimmed" lineClamp={3} mih="1lh">
          {!usage.pending && <UsedBy usage={usage} />}
        </Text>
        <Can>
          <Group gap={6} mt="auto" pt="xs">
            <Button component={Link} to={`/campaigns/new?program=${id}`} variant="default" size="xs">
              {t.publish}
            </Button>
            <Button
              variant="default"
              size="xs"
              loading={duplicate.isPending}
              onClick={() => duplicate.mutateAsync().then((copy) => notifyDone(t.copied(copy.name)), notifyFailure)}
            >
              {t.duplicate}
            </Button>
            <ConfirmButton
              label={t.delete}
              title={t.deleteTitle(name)}
              size="xs"
              ml="auto"
              onConfirm={() => remove.mutateAsync().then(() => notifyDone(t.deleted(name)))}
            >
              {used ? t.deleteUsed : t.deleteUnused}
            </ConfirmButton>
          </Group>
        </Can>
      </div>
    </Paper>
  );
}

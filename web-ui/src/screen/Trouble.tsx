import { Alert, Button, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import { useModels } from "../api/lists";
import type { Schemas, Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { translate } from "../language/phrasebook";
import { canDo } from "../maintenance/catalog";
import { Can } from "../ui/Can";
import { notifyDone, notifyFailure } from "../ui/notify";
import classes from "./Screen.module.css";
import { t } from "./words";

/** What is wrong, what to try, and the buttons for that. It shows nothing while all is well. */
export function Trouble({ screen }: { screen: Screen }) {
  const { connection, sync, problem } = screen.state;
  const offline = connection === "offline";
  if (!offline && sync !== "failed" && problem === null) {
    return null;
  }
  const answering = sync === "failed" ? t.troubles.failed : t.troubles.other;
  return (
    <Alert color={sync === "failed" ? "red" : "yellow"} title={offline ? t.troubles.offline : answering}>
      <Stack gap="xs">
        <Text size="sm">{problem === null ? t.advice : translate(problem)}</Text>
        <Can>{offline ? <LinkRemedies key={screen.version} screen={screen} /> : <CardRemedies screen={screen} />}</Can>
      </Stack>
    </Alert>
  );
}

function LinkRemedies({ screen: { id, model, link, address } }: { screen: Screen }) {
  const test = useMutation({
    mutationFn: () => bodyOf(api.POST("/api/v1/connection-tests", { body: { model, link, address } })),
  });
  const verdict = test.error?.message ?? (test.data && verdictOf(test.data));
  return (
    <>
      <div className={classes.remedies}>
        <Retry id={id} />
        <Can right="administer">
          <Button variant="default" loading={test.isPending} onClick={() => test.mutate()}>
            {t.testLink}
          </Button>
          <Way to={`/screens/${id}/settings`} label={t.editLink} />
          <Way to="/setup" label={t.search} />
        </Can>
      </div>
      {verdict && (
        <Text size="sm" fw={600}>
          {verdict}
        </Text>
      )}
    </>
  );
}

function verdictOf({ card, problem }: Schemas["ConnectionTest"]): string {
  return card ? t.answers(card.model) : `${t.stillSilent} ${translate(problem ?? "")}`;
}

function CardRemedies({ screen: { id, model } }: { screen: Screen }) {
  const models = useModels().data ?? [];
  return (
    <div className={classes.remedies}>
      <Retry id={id} />
      <Way to={`/screens/${id}/settings`} label={t.editScreen} />
      {canDo(model, "inspect", models) && <Way to={`/screens/${id}/maintenance?action=inspect`} label={t.inspect} />}
      {canDo(model, "panel-settings", models) && (
        <Can right="administer">
          <Way to={`/screens/${id}/maintenance?action=panel-settings`} label={t.panelSettings} />
        </Can>
      )}
    </div>
  );
}

function Retry({ id }: { id: number }) {
  const retry = useChange(["screens", "jobs"], () =>
    bodyOf(api.POST("/api/v1/screens/{id}/retry", { params: { path: { id } } })),
  );
  return (
    <Button
      loading={retry.isPending}
      onClick={() => retry.mutate(undefined, { onSuccess: () => notifyDone(t.retried), onError: notifyFailure })}
    >
      {t.retry}
    </Button>
  );
}

function Way({ to, label }: { to: string; label: string }) {
  return (
    <Button component={Link} to={to} variant="default">
      {label}
    </Button>
  );
}

import { Button, Group, Paper, Stack, Text } from "@mantine/core";
import { type SubmitEvent, useState } from "react";
import { Link, useNavigate } from "react-router";
import { api, bodyOf, unlessChanged } from "../api/client";
import { problemsAt } from "../api/problem";
import type { Plan } from "../api/types";
import { useChange } from "../api/useChange";
import { Can } from "../ui/Can";
import { LeaveGuard, SAVED } from "../ui/LeaveGuard";
import { notifyDone } from "../ui/notify";
import { colorOf } from "../ui/Status";
import { inOrder } from "./day";
import { type Draft, PlanFields } from "./PlanFields";
import { t } from "./words";

/** By the clock, as screens have no place for the sun until they are given one. */
const FRESH: Draft = {
  name: "",
  priority: 0,
  target: {},
  brightness: [
    { at: "07:00", percent: 100 },
    { at: "19:00", percent: 50 },
    { at: "22:00", percent: 20 },
  ],
  sensor: null,
  power: [],
};

function draftOf({ name, priority, target, brightness, sensor, power }: Draft): Draft {
  return { name, priority, target, brightness: inOrder(brightness), sensor, power };
}

/** Without a base it makes a new plan. */
export function PlanForm({ base }: { base?: Plan }) {
  const navigate = useNavigate();
  const first = draftOf(base ?? FRESH);
  const [draft, setDraft] = useState(first);
  const save = useChange(["plans", "screens"], (body: Draft) =>
    bodyOf(
      base ? api.PUT("/api/v1/plans/{id}", { params: unlessChanged(base), body }) : api.POST("/api/v1/plans", { body }),
    ),
  );
  const problems = problemsAt(save.error, ["name", "target", "brightness", "sensor"]);
  const empty = draft.brightness.length === 0 && draft.power.length === 0 && draft.sensor === null;

  function change(part: Partial<Draft>) {
    setDraft((before) => ({ ...before, ...part }));
    if (save.isError) {
      save.reset();
    }
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    save.mutate(draft, {
      onSuccess({ name }) {
        notifyDone(t.saved(name));
        void navigate("/plans", { state: SAVED });
      },
    });
  }

  return (
    <form onSubmit={submit}>
      <LeaveGuard unsaved={JSON.stringify(draft) !== JSON.stringify(first)} />
      <Stack>
        <PlanFields draft={draft} onChange={change} problems={problems} />
        <Paper withBorder shadow="sm" px="md" py="xs" pos="sticky" bottom={8} style={{ zIndex: 3 }}>
          <Group gap="xs" justify="end">
            {(empty || save.error) && (
              <Text role="alert" size="sm" c={colorOf("bad")} flex="1 1 14rem">
                {empty ? t.nothingPlanned : (problems.other ?? t.notSaved)}
              </Text>
            )}
            <Button variant="default" component={Link} to="/plans">
              {t.cancel}
            </Button>
            <Can>
              <Button type="submit" loading={save.isPending} disabled={empty}>
                {t.save}
              </Button>
            </Can>
          </Group>
        </Paper>
      </Stack>
    </form>
  );
}

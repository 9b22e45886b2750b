import { Anchor, Button, Text } from "@mantine/core";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import { usePlans } from "../api/lists";
import type { Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { formatNumber } from "../language/format";
import { Can } from "../ui/Can";
import { notifyDone, notifyFailure } from "../ui/notify";
import { Section } from "../ui/Section";
import { colorOf } from "../ui/Status";
import { Fact, Facts } from "./Facts";
import { t } from "./healthWords";
import { formatSignTime } from "./wording";

export function Lighting({ screen }: { screen: Screen }) {
  const { brightness, panelOn, overrides } = screen.state;
  const release = useChange(["screens", "jobs"], () =>
    bodyOf(api.POST("/api/v1/screens/{id}/release", { params: { path: { id: screen.id } } })),
  );
  const releaseButton = overrides.length > 0 && (
    <Can>
      <Button
        variant="default"
        size="xs"
        loading={release.isPending}
        onClick={() => release.mutate(undefined, { onSuccess: () => notifyDone(t.released), onError: notifyFailure })}
      >
        {t.release}
      </Button>
    </Can>
  );
  const panel = panelOn ? t.on : t.off;
  return (
    <Section title={t.light} actions={releaseButton}>
      <Facts>
        <Fact label={t.brightness} note={<SetBy screen={screen} type="brightness" />}>
          {brightness === null ? t.unknown : `${formatNumber(brightness)}%`}
        </Fact>
        <Fact label={t.panel} note={<SetBy screen={screen} type="power" />}>
          {panelOn === null ? t.unknown : panel}
        </Fact>
      </Facts>
    </Section>
  );
}

/** The plan that a setting follows, and the manual job that holds it against that. */
function SetBy({ screen: { timeZone, state }, type }: { screen: Screen; type: "brightness" | "power" }) {
  const plan = usePlans().data?.find(({ id }) => id === state[`${type}PlanId`]);
  const hold = state.overrides.find((each) => each.type === type);
  return (
    <>
      {hold && (
        <Text inherit c={colorOf("warning")}>
          {hold.until ? t.byHandUntil(formatSignTime(hold.until, timeZone)) : t.byHand}
        </Text>
      )}
      {state[`${type}PlanId`] === null && t.noPlan}
      {plan && (
        <>
          {t.plan}
          <Anchor component={Link} to={`/plans/${plan.id}`} inherit underline="always">
            {plan.name}
          </Anchor>
        </>
      )}
    </>
  );
}

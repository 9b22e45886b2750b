import { Button } from "@mantine/core";
import { Link } from "react-router";
import { AgendaCalendar } from "../agenda/AgendaCalendar";
import type { Screen } from "../api/types";
import { Can } from "../ui/Can";
import { Section } from "../ui/Section";
import { t } from "./words";

export function WeekTab({ screen: { id } }: { screen: Screen }) {
  return (
    <Section
      title={t.coming}
      actions={
        <Can>
          <Button component={Link} to={`/campaigns/new?screen=${id}`} variant="default" size="xs">
            {t.newCampaign}
          </Button>
        </Can>
      }
    >
      <AgendaCalendar screenId={id} />
    </Section>
  );
}

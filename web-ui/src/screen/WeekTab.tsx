import { Button } from "@mantine/core";
import { Link } from "react-router";
import { AgendaCalendar } from "../agenda/AgendaCalendar";
import type { Screen } from "../api/types";
import { Section } from "../ui/Section";
import { t } from "./words";

export function WeekTab({ screen: { id } }: { screen: Screen }) {
  return (
    <Section
      title={t.coming}
      actions={
        <Button component={Link} to={`/campaigns/new?screen=${id}`} variant="default" size="xs">
          {t.newCampaign}
        </Button>
      }
    >
      <AgendaCalendar screenId={id} />
    </Section>
  );
}

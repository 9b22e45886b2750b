import { Anchor, Paper, SimpleGrid, Text } from "@mantine/core";
import { Link } from "react-router";
import classes from "../program/Card.module.css";
import { ProgramPreview } from "../program/ProgramPreview";
import { Page } from "../ui/Page";
import { drawable } from "./findings";
import { TEMPLATES, withSampleValues } from "./templates";
import { t } from "./words";

export function Gallery() {
  return (
    <Page title={t.newProgram} lead={t.pickTemplate} back={{ to: "/programs", label: t.programs }}>
      <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
        {TEMPLATES.map(({ id, name, about, zones }) => (
          <Paper key={id} withBorder className={classes.card}>
            <ProgramPreview zones={drawable(zones).zones.map(withSampleValues)} screens={[]} height={132} />
            <div className={classes.body}>
              {/* It replaces this view, as going back to it would drop the draft unasked. */}
              <Anchor component={Link} to={`?template=${id}`} replace className={classes.name}>
                {name}
              </Anchor>
              <Text size="sm" c="dimmed">
                {about}
              </Text>
            </div>
          </Paper>
        ))}
      </SimpleGrid>
    </Page>
  );
}

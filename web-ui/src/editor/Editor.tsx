import { Button, TextInput } from "@mantine/core";
import { Send } from "lucide-react";
import { Link } from "react-router";
import { MOST_NAME } from "../program/names";
import { UsedBy } from "../program/UsedBy";
import { useUsage } from "../program/usage";
import { Can } from "../ui/Can";
import { ErrorNote } from "../ui/ErrorNote";
import { LeaveGuard } from "../ui/LeaveGuard";
import { Page } from "../ui/Page";
import { AudienceFields } from "./AudienceFields";
import classes from "./Editor.module.css";
import { Notes } from "./Notes";
import { Stage } from "./Stage";
import { useAudience } from "./useAudience";
import { type Draft, useDraft } from "./useDraft";
import { useFindings } from "./useFindings";
import { type Stored, useSaving } from "./useSaving";
import { Verdict } from "./Verdict";
import { t } from "./words";
import { ZoneFields } from "./ZoneFields";
import { ZoneList } from "./ZoneList";

export function Editor({ start, stored }: { start: Draft; stored?: Stored }) {
  const drafting = useDraft(start);
  const { draft, selected } = drafting;
  const usage = useUsage(stored?.base.id);
  const audience = useAudience(start, usage.screens);
  const saving = useSaving(drafting, stored, usage.screens.length);
  const checks = useFindings(draft.zones, audience.kinds, saving.tried);
  const { findings } = checks;
  const overall = findings.filter(({ zone }) => zone === null);

  const action =
    stored && !saving.unsaved ? (
      <Can>
        <Button
          component={Link}
          to={`/campaigns/new?program=${stored.base.id}`}
          leftSection={<Send size={16} aria-hidden />}
        >
          {t.publish}
        </Button>
      </Can>
    ) : (
      <Can>
        <Button onClick={saving.save} loading={saving.pending}>
          {usage.screens.length > 0 ? t.saveFor(usage.screens.length) : t.save}
        </Button>
      </Can>
    );

  return (
    <Page
      title={stored?.base.name ?? t.newProgram}
      lead={stored && <UsedBy usage={usage} />}
      back={{ to: "/programs", label: t.programs }}
      actions={action}
    >
      <LeaveGuard unsaved={saving.unsaved} />
      <ErrorNote>{saving.problem}</ErrorNote>
      <div className={classes.settings}>
        <TextInput
          label={t.name}
          value={draft.name}
          maxLength={MOST_NAME}
          error={saving.nameProblem}
          onChange={(event) => drafting.rename(event.currentTarget.value)}
        />
        <AudienceFields audience={audience} findings={findings} />
      </div>
      <Stage drafting={drafting} display={audience.shown.display} findings={findings}>
        <Verdict {...checks} zones={draft.zones} kinds={audience.kinds} />
      </Stage>
      {overall.length > 0 && <Notes findings={overall} />}
      <div className={classes.columns}>
        <ZoneList drafting={drafting} panel={audience.shown.display} findings={findings} />
        <ZoneFields
          key={selected}
          drafting={drafting}
          panel={audience.shown.display}
          findings={findings.filter(({ zone }) => zone === selected)}
        />
      </div>
    </Page>
  );
}

import { Button, Modal, Stack, Text } from "@mantine/core";
import { type SyntheticEvent, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { zonesOf } from "../agenda/zones";
import { usePrograms } from "../api/lists";
import { isConflict, problemsAt } from "../api/problem";
import type { Campaign } from "../api/types";
import { ProgramPreview } from "../program/ProgramPreview";
import { StagingFields } from "../targeting/StagingFields";
import { TargetFields } from "../targeting/TargetFields";
import { useScreensOf } from "../targeting/useTarget";
import { Can } from "../ui/Can";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { LeaveGuard } from "../ui/LeaveGuard";
import { Section } from "../ui/Section";
import classes from "./Campaign.module.css";
import { type Draft, draftOf, FIELDS, gapsIn, inputOf, type Problems } from "./draft";
import { PriorityFields } from "./PriorityFields";
import { ProgramFields } from "./ProgramFields";
import { Review } from "./Review";
import { Summary } from "./Summary";
import { ScheduleFields } from "./schedule/ScheduleFields";
import { usePublishing } from "./usePublishing";
import { t } from "./words";

interface Props {
  start: Partial<Campaign>;
  /** What it replaces, if it is not new. */
  base?: Campaign;
}

export function CampaignForm({ start, base }: Props) {
  const [opened] = useState(() => draftOf(start));
  const [draft, setDraft] = useState(opened);
  const [tried, setTried] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const { review, reviewing, setReviewing, save, publish, reset } = usePublishing(base);
  const screens = useScreensOf(draft.target);
  const zones = useMemo(() => zonesOf(screens), [screens]);
  const program = usePrograms().data?.find(({ id }) => id === draft.programId);
  const error = save.error ?? review.error;
  const problems: Problems = { ...problemsAt(error, FIELDS), ...(tried ? gapsIn(draft) : {}) };

  function change(part: Partial<Draft>) {
    setDraft({ ...draft, ...part });
    reset();
    if (reviewing) {
      setReviewing(false);
    }
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setReviewing(true);
  }

  // The address asks for the dry run, so a link to it reviews the campaign as its form starts.
  const dryRun = useEffectEvent(() => {
    reset();
    const input = inputOf(draft);
    if (input) {
      review.mutate(input, { onError: showFirstProblem });
    } else {
      setTried(true);
      showFirstProblem();
    }
  });
  useEffect(() => {
    if (reviewing) {
      dryRun();
    }
  }, [reviewing]);

  function showFirstProblem() {
    setReviewing(false);
    requestAnimationFrame(() => form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
  }

  return (
    <form ref={form} onSubmit={submit} className={classes.form}>
      <Stack miw={0}>
        <Section title={t.what}>
          <ProgramFields draft={draft} problems={problems} onChange={change} />
        </Section>
        <Section title={t.where}>
          <TargetFields target={draft.target} onChange={(target) => change({ target })} error={problems.target} />
        </Section>
        <Section title={t.when}>
          <ScheduleFields
            schedule={draft.schedule}
            repeat={draft.repeat}
            zones={zones}
            problems={problems}
            onChange={change}
          />
        </Section>
        <Section title={t.priority}>
          <PriorityFields
            priority={draft.priority}
            onChange={(priority) => change({ priority })}
            screens={screens}
            id={base?.id}
            error={problems.priority}
          />
        </Section>
        <Section title={t.rollout}>
          <StagingFields staging={draft.rollout} onChange={(rollout) => change({ rollout })} />
          <ErrorNote>{problems.rollout}</ErrorNote>
        </Section>
      </Stack>
      <div className={classes.summary}>
        <Section title={t.summary}>
          {program && <ProgramPreview zones={program.zones} screens={screens} height={120} />}
          <Summary draft={draft} zones={zones} />
          <ErrorNote>
            {isConflict(error) ? t.conflict : (problems.other ?? (Object.keys(problems).length > 0 && t.seeFields))}
          </ErrorNote>
          <Can>
            <Button type="submit" loading={review.isPending}>
              {t.review}
            </Button>
          </Can>
          <Text size="xs" c="dimmed" ta="center">
            {t.reviewHint}
          </Text>
        </Section>
      </div>
      <Modal
        opened={reviewing && review.isSuccess}
        onClose={() => save.isPending || setReviewing(false)}
        title={t.reviewTitle}
        size="lg"
      >
        {review.data && (
          <Stack>
            <Review draft={draft} run={review.data} id={base?.id ?? 0} zones={zones} />
            <FormButtons
              onCancel={() => setReviewing(false)}
              type="button"
              disabled={review.data.misfits.length > 0}
              loading={save.isPending || save.isSuccess}
              onClick={publish}
            >
              {t.publish}
            </FormButtons>
          </Stack>
        )}
      </Modal>
      <LeaveGuard unsaved={JSON.stringify(draft) !== JSON.stringify(opened)} />
    </form>
  );
}

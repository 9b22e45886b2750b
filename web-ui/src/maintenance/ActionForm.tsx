import { Button, Stack, Text } from "@mantine/core";
import { type FormEvent, useState } from "react";
import { problemsAt } from "../api/problem";
import type { Job, Screen, Staging, Target } from "../api/types";
import { StagingFields } from "../targeting/StagingFields";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { t as actionWords } from "./actionWords";
import { Consent } from "./Consent";
import type { Action } from "./catalog";
import { FieldInput } from "./FieldInput";
import { askedFor, initialDraft, isBlank, settingsOf } from "./fields";
import { useStartJob } from "./useStartJob";
import { t } from "./words";

interface Props {
  action: Action;
  target: Target;
  /** How many screens the target comes to. */
  count: number;
  /** The one whose size and link the fields start from. */
  example: Screen;
  onStarted: (job: Job) => void;
  /** In a dialog. */
  onCancel?: () => void;
}

export function ActionForm({ action: { type, fields, danger }, target, count, example, onStarted, onCancel }: Props) {
  const [draft, setDraft] = useState(() => initialDraft(fields, example));
  const [staging, setStaging] = useState<Staging | null>(null);
  const [missing, setMissing] = useState<string[]>([]);
  // Consent holds for the screens that it was given for, and for one run.
  const [consentFor, setConsentFor] = useState<string>();
  const scope = JSON.stringify(target);
  const confirm = consentFor === scope;
  const start = useStartJob();
  const asked = askedFor(fields, draft);
  const problems = problemsAt(start.error, ["target", ...asked.map(({ name }) => `settings.${name}`)]);

  function submit(event: FormEvent) {
    event.preventDefault();
    const blank = asked.filter(({ name, optional }) => !optional && isBlank(draft[name]));
    setMissing(blank.map(({ name }) => name));
    if (blank.length === 0) {
      const rollout = count > 1 && staging ? staging : undefined;
      start.mutate({ type, target, settings: settingsOf(fields, draft), confirm, rollout }, { onSuccess: started });
    }
  }

  function started(job: Job) {
    setConsentFor(undefined);
    onStarted(job);
  }

  const button = { color: danger && "red", disabled: danger !== undefined && !confirm, loading: start.isPending };
  return (
    <Stack component="form" onSubmit={submit} gap="md">
      <Text size="sm">{actionWords.about[type]}</Text>
      {asked.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          entry={draft[field.name]}
          error={
            missing.includes(field.name) && isBlank(draft[field.name]) ? t.needed : problems[`settings.${field.name}`]
          }
          onChange={(entry) => setDraft({ ...draft, [field.name]: entry })}
        />
      ))}
      {count > 1 && <StagingFields staging={staging} onChange={setStaging} />}
      {danger && (
        <Consent danger={danger} given={confirm} onChange={(given) => setConsentFor(given ? scope : undefined)} />
      )}
      <ErrorNote>{problems.target ?? problems.other}</ErrorNote>
      {onCancel ? (
        <FormButtons onCancel={onCancel} {...button}>
          {t.runOn(count)}
        </FormButtons>
      ) : (
        <Button type="submit" miw={96} style={{ alignSelf: "start" }} {...button}>
          {t.run}
        </Button>
      )}
    </Stack>
  );
}

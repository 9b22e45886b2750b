import { Stack } from "@mantine/core";
import { type FormEvent, useState } from "react";
import { api, bodyOf, unlessChanged } from "../api/client";
import { useModels } from "../api/lists";
import { problemsAt } from "../api/problem";
import type { Model, Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { Editing } from "../ui/Editing";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { LeaveGuard } from "../ui/LeaveGuard";
import { Loaded } from "../ui/Loaded";
import { type Draft, draftOf, inputOf } from "./draft";
import { t } from "./formWords";
import { ScreenFields } from "./ScreenFields";
import { useProblemInView } from "./useProblemInView";

const FIELDS = [
  "name",
  "model",
  "link",
  "address",
  "width",
  "height",
  "colors",
  "timeZone",
  "tags",
  "latitude",
  "longitude",
  "fallbackProgramId",
] as const;

interface Props {
  /** As the service has it now. Without it, the form adds one. */
  screen?: Screen;
  onSaved: (screen: Screen) => void;
  onCancel: () => void;
}

export function ScreenForm({ screen, onSaved, onCancel }: Props) {
  return (
    <Loaded query={useModels()}>
      {(models) =>
        screen ? (
          <Editing key={screen.id} latest={screen}>
            {(base, saved) => (
              <Form
                screen={base}
                models={models}
                onSaved={(answer) => {
                  saved(answer);
                  onSaved(answer);
                }}
                onCancel={onCancel}
              />
            )}
          </Editing>
        ) : (
          <Form models={models} onSaved={onSaved} onCancel={onCancel} />
        )
      }
    </Loaded>
  );
}

function Form({ screen, models, onSaved, onCancel }: Props & { models: readonly Model[] }) {
  const [draft, setDraft] = useState(() => draftOf(screen));
  const [untouched, setUntouched] = useState(draft);
  const save = useChange(["screens", "groups", "found"], (sent: Draft) => {
    const body = inputOf(sent, models.find(({ name }) => name === sent.model)?.family);
    return bodyOf(
      screen
        ? api.PUT("/api/v1/screens/{id}", { params: unlessChanged(screen), body })
        : api.POST("/api/v1/screens", { body }),
    );
  });
  const problems = problemsAt(save.error, FIELDS);
  const form = useProblemInView(save.error);

  function submit(event: FormEvent) {
    event.preventDefault();
    save.mutate(draft, {
      onSuccess(answer) {
        setUntouched(draft);
        onSaved(answer);
      },
    });
  }

  return (
    <form ref={form} onSubmit={submit}>
      <Stack gap="lg">
        <ScreenFields
          draft={draft}
          models={models}
          onChange={(changes) => setDraft((before) => ({ ...before, ...changes }))}
          problems={problems}
        />
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={onCancel} loading={save.isPending}>
          {screen ? t.save : t.add}
        </FormButtons>
      </Stack>
      <LeaveGuard unsaved={draft !== untouched && !save.isPending} />
    </form>
  );
}

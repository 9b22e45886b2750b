import { Autocomplete, Stack } from "@mantine/core";
import { useState } from "react";
import { api, bodyOf, unlessChanged } from "../../api/client";
import { useGroups } from "../../api/lists";
import { isConflict, problemsAt } from "../../api/problem";
import type { Group } from "../../api/types";
import { useChange } from "../../api/useChange";
import { MAX_NAME_LENGTH } from "../../group/members";
import { ErrorNote } from "../../ui/ErrorNote";
import { FormButtons } from "../../ui/FormButtons";
import { notifyDone } from "../../ui/notify";
import { idsOf } from "../useSelection";
import type { BulkProps } from "./EachScreen";
import { t } from "./words";

const MAX_OPTIONS = 50;

/** One field does for both: a name that no group has makes a new one. */
export function AddToGroupForm({ screens, onClose }: BulkProps) {
  const groups = useGroups();
  const [text, setText] = useState("");
  const name = text.trim();
  const group = groups.data?.find((each) => each.name === name);
  const save = useChange(["groups"], () => (group ? addTo(group, idsOf(screens)) : create(name, idsOf(screens))));
  const problems = problemsAt(save.error, ["name"]);

  function onSuccess() {
    notifyDone(t.grouped(screens.length, name));
    onClose();
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(undefined, { onSuccess });
      }}
    >
      <Stack>
        <Autocomplete
          label={t.group}
          description={t.groupHint}
          data={[...new Set(groups.data?.map((each) => each.name))]}
          limit={MAX_OPTIONS}
          maxLength={MAX_NAME_LENGTH}
          value={text}
          onChange={setText}
          error={problems.name}
          openOnFocus={false}
          data-autofocus
        />
        <ErrorNote>{isConflict(save.error) ? t.groupChanged : (problems.other ?? groups.error?.message)}</ErrorNote>
        <FormButtons onCancel={onClose} loading={save.isPending} disabled={!name || !groups.data}>
          {group || !name ? t.addToGroupButton : t.makeGroupButton}
        </FormButtons>
      </Stack>
    </form>
  );
}

function addTo(group: Group, ids: number[]) {
  const body = { name: group.name, tags: group.tags, screenIds: [...new Set([...group.screenIds, ...ids])] };
  return bodyOf(api.PUT("/api/v1/groups/{id}", { params: unlessChanged(group), body }));
}

function create(name: string, screenIds: number[]) {
  return bodyOf(api.POST("/api/v1/groups", { body: { name, screenIds } }));
}

import { Group, Stack, Switch, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, bodyOf, unlessChanged } from "../api/client";
import { problemsAt } from "../api/problem";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { MAX_NAME_LENGTH } from "../group/members";
import { ConfirmButton } from "../ui/ConfirmButton";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { type Grant, GrantFields } from "./Grant";
import { PasswordField } from "./PasswordField";
import { t } from "./words";

const ROLES = ["viewer", "operator", "administrator"] as const;

/** Without a `base` it adds a user. */
export function UserForm({ base, onClose }: { base?: Schemas["User"]; onClose: () => void }) {
  const [name, setName] = useState(base?.name ?? "");
  const [password, setPassword] = useState("");
  const [disabled, setDisabled] = useState(base?.disabled ?? false);
  const [grant, setGrant] = useState<Grant>({ role: base?.role ?? "operator", groupIds: base?.groupIds ?? null });

  const save = useChange(["access"], () => {
    const body = { name, disabled, password: password || undefined, ...grant };
    return base
      ? bodyOf(api.PUT("/api/v1/users/{id}", { params: unlessChanged(base), body }))
      : bodyOf(api.POST("/api/v1/users", { body }));
  });
  const remove = useChange(["access"], (id: number) =>
    bodyOf(api.DELETE("/api/v1/users/{id}", { params: { path: { id } } })),
  );
  const problems = problemsAt(save.error, ["name", "password", "groupIds"]);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(undefined, { onSuccess: onClose });
      }}
    >
      <Stack>
        {base ? (
          <Group justify="space-between">
            <Switch
              label={t.enabled}
              checked={!disabled}
              onChange={(event) => setDisabled(!event.currentTarget.checked)}
            />
            <ConfirmButton
              size="xs"
              label={t.delete}
              title={t.deleteUser(name)}
              onConfirm={() => remove.mutateAsync(base.id).then(onClose)}
            >
              {t.deleteUserText}
            </ConfirmButton>
          </Group>
        ) : (
          <TextInput
            label={t.name}
            required
            data-autofocus
            autoComplete="off"
            maxLength={MAX_NAME_LENGTH}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
            error={problems.name}
          />
        )}
        {!base?.byProvider && (
          <PasswordField
            {...(base ? { label: t.newPassword, description: t.keepPassword } : { label: t.password, required: true })}
            value={password}
            onText={setPassword}
            error={problems.password}
          />
        )}
        <GrantFields roles={ROLES} value={grant} onChange={setGrant} error={problems.groupIds} />
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={onClose} loading={save.isPending}>
          {t.save}
        </FormButtons>
      </Stack>
    </form>
  );
}

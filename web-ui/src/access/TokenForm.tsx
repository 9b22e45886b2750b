import { NativeSelect, Stack, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import { problemsAt } from "../api/problem";
import { useChange } from "../api/useChange";
import { MAX_NAME_LENGTH } from "../group/members";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { type Grant, GrantFields } from "./Grant";
import { t } from "./words";

const ROLES = ["values", "viewer", "operator", "administrator"] as const;
/** 0 is for no end. */
const DAYS = [0, 30, 90, 365];
const DAY_MS = 86_400_000;

/** It closes with the token, if one was made. */
export function TokenForm({ onClose }: { onClose: (token: string | null) => void }) {
  const [name, setName] = useState("");
  const [days, setDays] = useState(0);
  const [grant, setGrant] = useState<Grant>({ role: "values", groupIds: null });

  const make = useChange(["access"], () => {
    const expiresAt = days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
    return bodyOf(api.POST("/api/v1/tokens", { body: { name, expiresAt, ...grant } }));
  });
  const problems = problemsAt(make.error, ["name", "groupIds"]);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        make.mutate(undefined, { onSuccess: ({ token }) => onClose(token) });
      }}
    >
      <Stack>
        <TextInput
          label={t.name}
          description={t.tokenNameHint}
          required
          data-autofocus
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
          error={problems.name}
        />
        <GrantFields roles={ROLES} value={grant} onChange={setGrant} error={problems.groupIds} />
        <NativeSelect
          label={t.lasts}
          data={DAYS.map((each) => ({ value: String(each), label: t.days(each) }))}
          value={days}
          onChange={(event) => setDays(Number(event.currentTarget.value))}
        />
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={() => onClose(null)} loading={make.isPending}>
          {t.addToken}
        </FormButtons>
      </Stack>
    </form>
  );
}

import { SegmentedControl, Stack, TagsInput, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, bodyOf, unlessChanged } from "../api/client";
import { problemsAt } from "../api/problem";
import { useChange } from "../api/useChange";
import { MAX_NAME_LENGTH } from "../group/members";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { t } from "./channelWords";
import type { Channel } from "./queries";

const TYPES = ["webhook", "email"] as const;

interface Props {
  /** Without it the form makes a new channel. */
  base?: Channel;
  /** With the secret, if the service has chosen one. */
  onClose: (newSecret: string | null) => void;
}

export function ChannelForm({ base, onClose }: Props) {
  const [name, setName] = useState(base?.name ?? "");
  const [type, setType] = useState(base?.type ?? "webhook");
  const [url, setUrl] = useState("");
  const [secret, setSecret] = useState("");
  const [recipients, setRecipients] = useState(base?.recipients ?? []);

  const save = useChange(["alerts"], () => {
    const where = type === "email" ? { recipients } : { url: url || undefined, secret: secret || undefined };
    const body = { name, type, ...where };
    return base
      ? bodyOf(api.PUT("/api/v1/channels/{id}", { params: unlessChanged(base), body }))
      : bodyOf(api.POST("/api/v1/channels", { body }));
  });
  const problems = problemsAt(save.error, ["name", "url", "secret", "recipients"]);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(undefined, { onSuccess: (saved) => onClose(saved.secret) });
      }}
    >
      <Stack>
        {!base && (
          <SegmentedControl
            aria-label={t.type}
            data={TYPES.map((value) => ({ value, label: t.types[value] }))}
            value={type}
            onChange={setType}
          />
        )}
        <TextInput
          label={t.name}
          required
          data-autofocus
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
          error={problems.name}
        />
        {type === "email" ? (
          <TagsInput
            label={t.recipients}
            description={t.recipientsHint}
            withAsterisk
            splitChars={[",", ";", " "]}
            value={recipients}
            onChange={setRecipients}
            error={problems.recipients}
          />
        ) : (
          <>
            <TextInput
              label={t.url}
              description={base ? t.keptHint : t.urlHint}
              placeholder={`${base?.origin ?? "https://example.org"}/…`}
              required={!base}
              inputMode="url"
              autoComplete="off"
              value={url}
              onChange={(event) => setUrl(event.currentTarget.value)}
              error={problems.url}
            />
            <TextInput
              label={t.secret}
              description={base ? t.keptHint : t.secretHint}
              placeholder="whsec_…"
              autoComplete="off"
              value={secret}
              onChange={(event) => setSecret(event.currentTarget.value)}
              error={problems.secret}
            />
          </>
        )}
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={() => onClose(null)} loading={save.isPending}>
          {t.save}
        </FormButtons>
      </Stack>
    </form>
  );
}

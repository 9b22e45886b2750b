import { Alert, Group, NativeSelect, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { type SubmitEvent, useState } from "react";
import { problemsAt } from "../api/problem";
import { useScreens } from "../api/screens";
import { useChange } from "../api/useChange";
import { formatDuration } from "../language/format";
import { ConfirmButton } from "../ui/ConfirmButton";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { NamedSelect } from "../ui/NamedSelect";
import { notifyDone } from "../ui/notify";
import { deleteValue, type Key, setValue } from "./requests";
import { isName, type LiveValue, lifetimeOf, NO_VALUE } from "./rows";
import { t } from "./words";

const LIFETIMES = [60, 300, 900, 3600, 43_200, 86_400, 604_800];
const HINT_BELOW: ("label" | "input" | "description" | "error")[] = ["label", "input", "description", "error"];

interface Props {
  /** The value to start from, whether or not it exists. */
  start: Key;
  values: readonly LiveValue[];
  onClose: () => void;
}

/** It reads the value once, as it opens. Later changes are told of, and leave the fields alone. */
export function ValueForm({ start, values, onClose }: Props) {
  const find = ({ name, screenId }: Key) =>
    values.find((live) => live.name === name && live.screenId === (screenId ?? null));
  const screens = useScreens().data;
  const [base] = useState(() => find(start));
  const [key, setKey] = useState(start);
  const [value, setText] = useState(base?.value ?? "");
  const [fallback, setFallback] = useState(base?.fallback ?? undefined);
  const [lifetime, setLifetime] = useState(base ? lifetimeOf(base) : null);
  const [tried, setTried] = useState(false);
  const latest = find(key);
  const inherited = latest?.fallback ?? find({ ...key, screenId: undefined })?.fallback ?? NO_VALUE;
  const lifetimes = [...new Set([(base && lifetimeOf(base)) ?? 60, ...LIFETIMES])].sort((a, b) => a - b);

  const save = useChange(["values"], () => setValue(key, { value, fallback, ttlSeconds: lifetime ?? undefined }));
  const remove = useChange(["values"], () => deleteValue(key));
  const problems = problemsAt(save.error, ["name", "value", "fallback"]);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setTried(true);
    if (isName(key.name)) {
      save.mutate(undefined, {
        onSuccess() {
          notifyDone(t.saved(key.name));
          onClose();
        },
      });
    }
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <TextInput
            label={t.name}
            description={!base && t.nameHint}
            inputWrapperOrder={HINT_BELOW}
            autoCapitalize="none"
            disabled={Boolean(base)}
            data-autofocus={start.name === "" || undefined}
            value={key.name}
            onChange={(event) => setKey({ ...key, name: event.currentTarget.value })}
            error={tried && !isName(key.name) ? t.badName : problems.name}
          />
          <NamedSelect
            label={t.scope}
            description={!base && t.scopeHint}
            inputWrapperOrder={HINT_BELOW}
            placeholder={t.wholeFleet}
            disabled={Boolean(base)}
            among={screens}
            value={key.screenId}
            onChange={(id) => setKey({ ...key, screenId: id ?? undefined })}
          />
        </SimpleGrid>
        <TextInput
          label={t.value}
          data-autofocus
          value={value}
          onChange={(event) => setText(event.currentTarget.value)}
          error={problems.value}
        />
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <NativeSelect
            label={t.lifetime}
            data={[
              { value: "", label: t.never },
              ...lifetimes.map((seconds) => ({ value: String(seconds), label: formatDuration(seconds) })),
            ]}
            value={String(lifetime ?? "")}
            onChange={({ currentTarget }) => setLifetime(currentTarget.value ? Number(currentTarget.value) : null)}
          />
          <TextInput
            label={t.fallback}
            description={t.fallbackHint}
            inputWrapperOrder={HINT_BELOW}
            placeholder={fallback === undefined ? inherited : t.nothing}
            value={fallback ?? ""}
            onChange={(event) => setFallback(event.currentTarget.value)}
            error={problems.fallback}
          />
        </SimpleGrid>
        {latest && latest.value !== base?.value && !save.isPending && (
          <Alert role="note" color="yellow">
            {base ? t.changed(latest.value) : t.taken(latest.value)}
          </Alert>
        )}
        <ErrorNote>{problems.other}</ErrorNote>
        <Group justify="end" gap="xs">
          {base && (
            <ConfirmButton
              label={t.delete}
              title={t.deleteTitle(key.name)}
              mr="auto"
              onConfirm={() => remove.mutateAsync().then(onClose)}
            >
              {key.screenId === undefined ? t.deleteFleet : t.deleteOwn}
            </ConfirmButton>
          )}
          <FormButtons onCancel={onClose} loading={save.isPending}>
            {t.save}
          </FormButtons>
        </Group>
      </Stack>
    </form>
  );
}

import { Select, Stack, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import { useModels } from "../api/lists";
import type { Schemas, Screen } from "../api/types";
import { jobTypeName } from "../language/terms";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { t as actionWords } from "./actionWords";
import { canDo } from "./catalog";
import { JsonJobForm } from "./JsonJobForm";
import { t } from "./words";

type Command = Schemas["CardCommand"];

const EXAMPLE_BATCH = JSON.stringify([{ "@type": "SetBrightness", level: 100 }], null, 2);

export function ConsoleTab({ screen: { id, model } }: { screen: Screen }) {
  const models = useModels().data ?? [];
  const commands = useQuery({
    queryKey: ["fixed", "commands", model],
    queryFn: () =>
      bodyOf(api.GET("/api/v1/models/{name}/commands", { params: { path: { name: model }, query: { limit: 1000 } } })),
  });
  return (
    <Stack>
      <Section title={t.console}>
        <Text size="sm" c="dimmed">
          {t.consoleLead}
        </Text>
        <Loaded query={commands}>{({ items }) => <Commands screenId={id} commands={items} />}</Loaded>
      </Section>
      {canDo(model, "store-batch", models) && <StoreBatch screenId={id} />}
    </Stack>
  );
}

function Commands({ screenId, commands }: { screenId: number; commands: Command[] }) {
  const [address, setAddress] = useAddress<"command">();
  const chosen = commands.find(({ name }) => name === address("command"));
  const options = (harmless: boolean) =>
    commands
      .filter((command) => command.harmless === harmless)
      .map(({ name, code }) => ({ value: name, label: `${name} (${code})` }));
  return (
    <>
      <Select
        label={t.command}
        placeholder={t.searchCommands}
        nothingFoundMessage={t.noCommand}
        searchable
        allowDeselect={false}
        maw={560}
        data={[
          { group: t.harmless, items: options(true) },
          { group: t.changing, items: options(false) },
        ]}
        value={chosen?.name ?? null}
        onChange={(command) => setAddress({ command })}
      />
      {chosen && (
        <JsonJobForm
          key={chosen.name}
          screenId={screenId}
          type="command"
          name={chosen.name}
          json={chosen.fields.length > 0 ? fieldsOf(chosen) : undefined}
          danger={chosen.harmless ? undefined : t.commandDanger}
          submit={t.send}
        />
      )}
    </>
  );
}

function fieldsOf({ fields }: Command) {
  const initial = JSON.stringify(Object.fromEntries(fields.map((name) => [name, null])), null, 2);
  return { setting: "fields", label: t.fields, hint: t.fieldsHint, initial };
}

function StoreBatch({ screenId }: { screenId: number }) {
  const [name, setName] = useState("");
  return (
    <Section title={jobTypeName("store-batch")}>
      <Text size="sm" c="dimmed">
        {t.batchLead}
      </Text>
      <JsonJobForm
        screenId={screenId}
        type="store-batch"
        name={name.trim()}
        json={{ setting: "commands", label: t.requests, hint: t.requestsHint, initial: EXAMPLE_BATCH }}
        danger={actionWords.danger.batch}
        submit={t.store}
      >
        <TextInput label={actionWords.batchName} value={name} onChange={(event) => setName(event.target.value)} />
      </JsonJobForm>
    </Section>
  );
}

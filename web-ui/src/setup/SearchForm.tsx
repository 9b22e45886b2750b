import { Box, Button, Group, Input, NativeSelect, Radio, Stack, TextInput } from "@mantine/core";
import { Radar } from "lucide-react";
import { type FormEvent, useState } from "react";
import { api, bodyOf } from "../api/client";
import { useModels } from "../api/lists";
import { problemsAt } from "../api/problem";
import { useChange } from "../api/useChange";
import { ErrorNote } from "../ui/ErrorNote";
import { LinkFields } from "./LinkFields";
import { familiesOf } from "./ModelField";
import { NO_SEARCH, type SearchDraft, searchOf } from "./search";
import { t } from "./words";

const TYPES = ["range", "udp", "bus"] as const;
const FIELDS = ["type", "from", "to", "address", "ports", "link", "firstAddress", "lastAddress", "family"] as const;
const REQUIRED = { required: true, withAsterisk: false };

export function SearchForm() {
  const [draft, setDraft] = useState(NO_SEARCH);
  const models = useModels().data ?? [];
  const start = useChange(["found"], () => bodyOf(api.POST("/api/v1/searches", { body: searchOf(draft) })));
  const problems = problemsAt(start.error, FIELDS);
  const field = (name: Exclude<keyof SearchDraft, "type" | "link">) => ({
    value: draft[name],
    onChange: (event: { target: { value: string } }) => setDraft({ ...draft, [name]: event.target.value }),
    error: problems[name === "udpPort" ? "ports" : name],
  });

  function choose(type: SearchDraft["type"]) {
    start.reset();
    setDraft({ ...draft, type });
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    start.mutate();
  }

  return (
    <form onSubmit={submit}>
      <Stack gap="sm">
        <Stack role="radiogroup" aria-label={t.where} gap="xs" mb={4}>
          {TYPES.map((type) => (
            <Radio
              key={type}
              name="type"
              label={t.types[type]}
              description={t.typeHints[type]}
              checked={draft.type === type}
              onChange={() => choose(type)}
              styles={{ label: { fontWeight: 600 }, description: { marginTop: 0 } }}
            />
          ))}
        </Stack>
        {draft.type === "range" && (
          <Box>
            <Group gap="sm" grow align="start">
              <TextInput label={t.from} inputMode="url" {...REQUIRED} {...field("from")} />
              <TextInput label={t.to} inputMode="url" {...field("to")} />
            </Group>
            <Input.Description mt={5}>{t.toHint}</Input.Description>
          </Box>
        )}
        {draft.type === "udp" && (
          <TextInput label={t.udpAddress} description={t.udpHint} inputMode="url" {...REQUIRED} {...field("address")} />
        )}
        {draft.type === "bus" && (
          <>
            <LinkFields
              link={draft.link}
              onChange={(link) => setDraft({ ...draft, link })}
              kinds={["serial", "server"]}
              error={problems.link}
            />
            <Group gap="sm" grow align="start">
              <TextInput label={t.firstAddress} type="number" min={0} {...field("firstAddress")} />
              <TextInput label={t.lastAddress} type="number" min={0} {...field("lastAddress")} />
            </Group>
          </>
        )}
        <Group gap="sm" grow align="start">
          {draft.type === "range" && (
            <TextInput
              label={t.ports}
              placeholder={t.factoryPorts}
              pattern="[0-9,， ]*"
              title={t.portsRule}
              {...field("ports")}
            />
          )}
          {draft.type === "udp" && (
            <TextInput label={t.port} placeholder={t.factoryPorts} type="number" min={1} {...field("udpPort")} />
          )}
          <NativeSelect
            label={t.family}
            description={draft.type === "bus" && t.busHint}
            data={[{ value: "", label: t.anyFamily }, ...familiesOf(models)]}
            {...field("family")}
          />
        </Group>
        <ErrorNote>{problems.type ?? problems.other}</ErrorNote>
        <Button type="submit" leftSection={<Radar size={16} aria-hidden />} loading={start.isPending}>
          {t.search}
        </Button>
      </Stack>
    </form>
  );
}

import { Select, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { useModels } from "../api/lists";
import type { Schemas, Screen } from "../api/types";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { CommandForm } from "./CommandForm";
import { canDo } from "./catalog";
import { StoreBatch } from "./StoreBatch";
import { t } from "./words";

type Command = Schemas["CardCommand"];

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
  const [address, setAddress] = useAddress<"command" | "job">();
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
        onChange={(command) => setAddress({ command, job: null })}
      />
      {chosen && <CommandForm key={chosen.name} screenId={screenId} command={chosen} />}
    </>
  );
}

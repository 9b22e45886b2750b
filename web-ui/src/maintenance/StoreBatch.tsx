import { Text, Textarea, TextInput } from "@mantine/core";
import { useState } from "react";
import { jobTypeName } from "../language/terms";
import { Section } from "../ui/Section";
import { t as actionWords } from "./actionWords";
import { CODE_INPUT, ConsoleForm } from "./ConsoleForm";
import { t } from "./words";

const EXAMPLE = JSON.stringify([{ "@type": "SetBrightness", level: 100 }], null, 2);

export function StoreBatch({ screenId }: { screenId: number }) {
  const [name, setName] = useState("");
  const [text, setText] = useState(EXAMPLE);
  const [malformed, setMalformed] = useState(false);

  function settings() {
    try {
      setMalformed(false);
      return { name: name.trim(), commands: JSON.parse(text) };
    } catch {
      setMalformed(true);
      return undefined;
    }
  }

  return (
    <Section title={jobTypeName("store-batch")}>
      <Text size="sm" c="dimmed">
        {t.batchLead}
      </Text>
      <ConsoleForm
        screenId={screenId}
        type="store-batch"
        settings={settings}
        paths={["name", "commands"]}
        danger={actionWords.danger.batch}
        submit={t.store}
      >
        {(problemAt) => (
          <>
            <TextInput
              label={actionWords.batchName}
              error={problemAt("name")}
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
            <Textarea
              {...CODE_INPUT}
              label={t.requests}
              description={t.requestsHint}
              error={malformed ? t.notJson : problemAt("commands")}
              minRows={3}
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          </>
        )}
      </ConsoleForm>
    </Section>
  );
}

import { Text, Textarea } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../api/types";
import { CODE_INPUT, ConsoleForm } from "./ConsoleForm";
import { fieldsFrom } from "./commandFields";
import { t } from "./words";

export function CommandForm({ screenId, command }: { screenId: number; command: Schemas["CardCommand"] }) {
  const { name, fields, harmless } = command;
  const [typed, setTyped] = useState<Record<string, string>>({});
  return (
    <ConsoleForm
      screenId={screenId}
      type="command"
      settings={() => ({ name, fields: fieldsFrom(typed) })}
      paths={fields.map((field) => `fields.${field}`)}
      danger={harmless ? undefined : t.commandDanger}
      submit={t.send}
    >
      {(problemAt) =>
        fields.length > 0 && (
          <>
            {fields.map((field) => (
              <Textarea
                key={field}
                {...CODE_INPUT}
                label={field}
                error={problemAt(`fields.${field}`)}
                value={typed[field] ?? ""}
                onChange={(event) => setTyped({ ...typed, [field]: event.target.value })}
              />
            ))}
            <Text size="xs" c="dimmed" mt={-8}>
              {t.fieldsHint}
            </Text>
          </>
        )
      }
    </ConsoleForm>
  );
}

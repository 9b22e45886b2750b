import { Button, Group, NativeSelect, Text } from "@mantine/core";
import { Download } from "lucide-react";
import { useState } from "react";
import { Section } from "../ui/Section";
import { t } from "./words";

/** The browser's own locale is the best guess at the spreadsheet's. */
const USUAL = (1.5).toLocaleString().includes(",") ? "semicolon" : "comma";

export function Export() {
  const [separator, setSeparator] = useState(USUAL);
  return (
    <Section title={t.export}>
      <Text size="sm">{t.exportText}</Text>
      <Group align="end" gap="sm">
        <NativeSelect
          label={t.separator}
          data={Object.entries(t.separators).map(([value, label]) => ({ value, label }))}
          value={separator}
          onChange={({ target }) => setSeparator(target.value)}
        />
        <Button
          component="a"
          href={`/api/v1/screens/export?separator=${separator}`}
          download
          variant="default"
          leftSection={<Download size={16} aria-hidden />}
        >
          {t.download}
        </Button>
      </Group>
    </Section>
  );
}

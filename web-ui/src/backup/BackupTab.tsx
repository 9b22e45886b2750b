import { Button, Code, Group, List, SimpleGrid, Text } from "@mantine/core";
import { Download } from "lucide-react";
import { Section } from "../ui/Section";
import { t } from "./words";

export function BackupTab() {
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Section title={t.backUp}>
        <Text size="sm">{t.holds}</Text>
        <Text size="sm" c="dimmed">
          {t.secret}
        </Text>
        <Group>
          {/* A link, so that the browser streams it to the disk and shows its progress or its failure. */}
          <Button component="a" href="/api/v1/backup" download leftSection={<Download size={16} aria-hidden />}>
            {t.download}
          </Button>
        </Group>
        <Text size="sm">{t.regularly}</Text>
        <Command text="signfleet backup signfleet.zip" />
      </Section>
      <Section title={t.restore}>
        <List type="ordered" size="sm" spacing="xs">
          <List.Item>{t.stop}</List.Item>
          <List.Item>
            {t.run}
            <Command text="signfleet restore --replace signfleet.zip" />
          </List.Item>
          <List.Item>{t.start}</List.Item>
        </List>
        <Text size="sm" c="dimmed">
          {t.loses}
        </Text>
      </Section>
    </SimpleGrid>
  );
}

function Command({ text }: { text: string }) {
  return (
    <Code block style={{ whiteSpace: "pre-wrap" }}>
      {text}
    </Code>
  );
}

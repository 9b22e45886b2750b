import { ActionIcon, Code, CopyButton, Group, Text } from "@mantine/core";
import { Check, Copy } from "lucide-react";
import { Section } from "../ui/Section";
import { t } from "./words";

export function HowTo({ screenId }: { screenId: number | undefined }) {
  const path = `${screenId === undefined ? "" : `screens/${screenId}/`}values/free`;
  const command = [
    `curl -X PUT ${window.location.origin}/api/v1/${path}`,
    `-H "Authorization: Bearer $SIGNFLEET_ADMIN_TOKEN" -H 'Content-Type: application/json'`,
    `-d '{"value": "42", "ttlSeconds": 180, "fallback": "?"}'`,
  ].join(" \\\n  ");
  return (
    <Section title={t.howTo}>
      <Text size="sm">{t.byHttp}</Text>
      <Snippet what={t.command} text={command} />
      <Text size="sm">{t.byMqtt}</Text>
      <Snippet what={t.topic} text={`signfleet/${path}`} />
    </Section>
  );
}

function Snippet({ what, text }: { what: string; text: string }) {
  return (
    <Group gap="xs" wrap="nowrap" align="start">
      <Code block flex={1} style={{ whiteSpace: "pre-wrap" }}>
        {text}
      </Code>
      {/* A browser keeps its clipboard from a page that came over plain HTTP. */}
      {window.isSecureContext && (
        <CopyButton value={text}>
          {({ copied, copy }) => (
            <ActionIcon variant="default" size="lg" aria-label={copied ? t.copied : t.copy(what)} onClick={copy}>
              {copied ? <Check size={16} aria-hidden /> : <Copy size={16} aria-hidden />}
            </ActionIcon>
          )}
        </CopyButton>
      )}
    </Group>
  );
}

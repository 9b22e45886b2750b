import { Anchor, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";

interface Props {
  title: string;
  /** One line on what the page is for, or on its subject's state. */
  lead?: ReactNode;
  /** The list that this page is an item of. */
  back?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, lead, back, actions, children }: Props) {
  useDocumentTitle(`${title} · Signfleet`);
  return (
    <Stack>
      <Group justify="space-between" align="end" gap="xs">
        <Stack gap={2} style={{ flex: "1 1 16rem" }} align="start">
          {back && (
            <Anchor component={Link} to={back.to} size="sm" display="flex" ml={-4} style={{ alignItems: "center" }}>
              <ChevronLeft size={16} aria-hidden />
              {back.label}
            </Anchor>
          )}
          <Title order={1} size="h3">
            {title}
          </Title>
          {lead && (
            <Text component="div" c="dimmed" size="sm">
              {lead}
            </Text>
          )}
        </Stack>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

import { Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";

export function PageTitle({ children }: { children: string }) {
  useDocumentTitle(`${children} · Signfleet`);
  return (
    <Title order={1} size="h3">
      {children}
    </Title>
  );
}

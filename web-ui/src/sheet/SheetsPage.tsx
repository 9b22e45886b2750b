import { Stack } from "@mantine/core";
import { useCan } from "../api/rights";
import { Page } from "../ui/Page";
import { Export } from "./Export";
import { Import } from "./Import";
import { t } from "./words";

export function SheetsPage() {
  const mayImport = useCan("administer");
  return (
    <Page title={t.title} lead={t.lead}>
      <Stack maw={960}>
        <Export />
        {mayImport && <Import />}
      </Stack>
    </Page>
  );
}

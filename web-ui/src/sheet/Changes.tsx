import { Text } from "@mantine/core";
import { RowList } from "./RowList";
import type { Result } from "./request";
import { fieldName, t } from "./words";

export function Changes({ result: { rows } }: { result: Result }) {
  return (
    <>
      <RowList
        caption={t.changedScreens}
        headings={[t.screen, t.changes]}
        items={rows.filter(({ screenId }) => screenId !== null)}
        cells={({ name, changes }) => [
          name,
          changes.map(({ field, from, to }) => (
            <div key={field}>
              <Text span inherit c="dimmed">
                {fieldName(field)}
              </Text>{" "}
              {from || t.none} → <b>{to || t.none}</b>
            </div>
          )),
        ]}
      />
      <RowList
        caption={t.newScreens}
        headings={[t.screen, fieldName("link")]}
        items={rows.filter(({ screenId }) => screenId === null)}
        cells={({ name, link }) => [name, link]}
      />
    </>
  );
}

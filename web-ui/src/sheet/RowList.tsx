import { Button, Stack, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import classes from "./Sheets.module.css";
import { t } from "./words";

const AT_ONCE = 50;

interface Props<T> {
  caption: string;
  /** After the row's number. */
  headings: [string, string];
  items: readonly T[];
  cells: (item: T) => [ReactNode, ReactNode];
}

/** Something about rows of the file, a few at a time. */
export function RowList<T extends { row: number | null; field?: string; column?: string | null }>(props: Props<T>) {
  const { caption, headings, items, cells } = props;
  const [shown, setShown] = useState(AT_ONCE);
  if (items.length === 0) {
    return null;
  }
  return (
    <Stack gap="xs" align="start">
      <Table className={classes.rows} captionSide="top" layout="fixed">
        <Table.Caption>{caption}</Table.Caption>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={64}>{t.row}</Table.Th>
            <Table.Th w="28%">{headings[0]}</Table.Th>
            <Table.Th>{headings[1]}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {items.slice(0, shown).map((item) => {
            const [subject, detail] = cells(item);
            return (
              <Table.Tr key={[item.row, item.column, item.field].join()}>
                <Table.Td>{item.row}</Table.Td>
                <Table.Td>{subject}</Table.Td>
                <Table.Td>{detail}</Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      {items.length > shown && (
        <Button variant="default" size="xs" onClick={() => setShown(shown * 4)}>
          {t.more(items.length - shown)}
        </Button>
      )}
    </Stack>
  );
}

import { ActionIcon, Button, Group, Table, Text } from "@mantine/core";
import { ChevronLeft, ChevronRight, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Section } from "../ui/Section";
import { PAGE_SIZE } from "./queries";
import classes from "./Report.module.css";
import { useOffset } from "./useFilters";
import { t } from "./words";

const MAX_CSV_ROWS = 100_000;

export interface Column<T> {
  heading: string;
  /** A name may wrap, and a number stands on the right. */
  kind?: "name" | "number";
  cell: (row: T) => ReactNode;
}

interface Props<T> {
  title: string;
  /** The address of the same rows as a file. */
  csv: string;
  columns: Column<T>[];
  /** All of them, unless `total` is given: then those of the present page. */
  rows: T[];
  total?: number;
}

export function ReportTable<T>({ title, csv, columns, rows, total }: Props<T>) {
  const count = total ?? rows.length;
  const [offset] = useOffset(count);
  const page = total === undefined ? rows.slice(offset, offset + PAGE_SIZE) : rows;
  return (
    <Section title={title} actions={<CsvLink address={csv} count={count} />}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus, to scroll by keyboard. */}
      <div className={classes.scroller} tabIndex={0}>
        <Table className={classes.table} aria-label={title} highlightOnHover>
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ heading, kind }) => (
                <Table.Th key={heading} data-kind={kind}>
                  {heading}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {[...page.entries()].map(([place, row]) => (
              <Table.Tr key={offset + place}>
                {columns.map(({ heading, kind, cell }) => (
                  <Table.Td key={heading} data-kind={kind}>
                    {cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      {count > PAGE_SIZE && <Pager count={count} />}
    </Section>
  );
}

function CsvLink({ address, count }: { address: string; count: number }) {
  return count > MAX_CSV_ROWS ? (
    <Text size="xs" c="dimmed">
      {t.tooMany}
    </Text>
  ) : (
    <Button
      component="a"
      href={address}
      download
      variant="default"
      size="xs"
      leftSection={<Download size={14} aria-hidden />}
    >
      {t.download}
    </Button>
  );
}

function Pager({ count }: { count: number }) {
  const [offset, turnTo] = useOffset(count);
  const end = Math.min(count, offset + PAGE_SIZE);
  return (
    <Group justify="end" gap="xs">
      <Text size="sm" c="dimmed">
        {t.rows(offset + 1, end, count)}
      </Text>
      <ActionIcon
        variant="default"
        size="lg"
        aria-label={t.previous}
        disabled={offset === 0}
        onClick={() => turnTo(offset - PAGE_SIZE)}
      >
        <ChevronLeft size={16} aria-hidden />
      </ActionIcon>
      <ActionIcon variant="default" size="lg" aria-label={t.next} disabled={end === count} onClick={() => turnTo(end)}>
        <ChevronRight size={16} aria-hidden />
      </ActionIcon>
    </Group>
  );
}

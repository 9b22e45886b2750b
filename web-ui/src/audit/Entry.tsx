import { Table, Text } from "@mantine/core";
import type { Schemas } from "../api/types";
import { formatInstant } from "../language/format";
import { jobTypeName } from "../language/terms";
import classes from "./Audit.module.css";
import { changesOf } from "./changes";
import { ACTIONS, KINDS, t } from "./words";

export function Entry({ entry }: { entry: Schemas["AuditEntry"] }) {
  const { at, actor, byToken, action, kind, name } = entry;
  const changes = changesOf(entry.changes);
  const line = (
    <span className={classes.line}>
      <span>
        <b>{actor ?? t.service}</b>
        {byToken && <Text span inherit c="dimmed">{` (${t.token})`}</Text>}{" "}
        {t.act(ACTIONS[action] ?? action, KINDS[kind] ?? kind)}{" "}
        <b>{name && kind === "job" ? jobTypeName(name) : name}</b>
      </span>
      <Text component="time" dateTime={at} size="xs" c="dimmed">
        {formatInstant(at)}
      </Text>
    </span>
  );
  if (changes.length === 0) {
    return <li className={classes.plain}>{line}</li>;
  }
  return (
    <li>
      <details>
        <summary>{line}</summary>
        <Table layout="fixed" fz="xs" className={classes.changes}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th w="24%">{t.field}</Table.Th>
              <Table.Th>{t.before}</Table.Th>
              <Table.Th>{t.after}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {changes.map(({ field, before, after }) => (
              <Table.Tr key={field}>
                <Table.Td ff="monospace">{field}</Table.Td>
                <Table.Td>{before}</Table.Td>
                <Table.Td>{after}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </details>
    </li>
  );
}

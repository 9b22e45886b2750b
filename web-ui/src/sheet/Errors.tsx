import { Alert } from "@mantine/core";
import { capitalized } from "../api/problem";
import { translate } from "../language/phrasebook";
import { RowList } from "./RowList";
import type { Refusal } from "./request";
import { fieldName, t } from "./words";

export function Errors({ refusal: { errors, faultyRows } }: { refusal: Refusal }) {
  const inRows = errors.filter(({ row }) => row !== null);
  const ofFile = errors.find(({ row }) => row === null);
  const isCut = new Set(inRows.map(({ row }) => row)).size < faultyRows;
  return (
    <>
      <Alert color="red" title={t.refused}>
        {ofFile ? t.about(fieldName(ofFile.field), translate(ofFile.message)) : t.faultyRows(faultyRows)}
      </Alert>
      <RowList
        caption={isCut ? t.firstErrors(inRows.length) : t.errors}
        headings={[t.column, t.problem]}
        items={inRows}
        cells={({ column, field, message }) => [
          [column, field !== "body" && fieldName(field)].filter(Boolean).join(" · "),
          capitalized(translate(message)),
        ]}
      />
    </>
  );
}

import { Alert, Anchor, Button, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "react-router";
import { useChange } from "../api/useChange";
import { t as calendarWords } from "../calendar/words";
import { ErrorNote } from "../ui/ErrorNote";
import { Loaded } from "../ui/Loaded";
import { Status } from "../ui/Status";
import { Changes } from "./Changes";
import { Errors } from "./Errors";
import { type Result, send, type Upload } from "./request";
import { t } from "./words";

/** The dry run of one file, and then its import. */
export function Review({ file, chosenAt }: { file: File; chosenAt: number }) {
  const [charset, setCharset] = useState("");
  const [sheet, setSheet] = useState<{ name: string; of: string[] }>();
  const upload = { file, charset, sheet: sheet?.name };
  const dryRun = useQuery({
    queryKey: ["fixed", "import", chosenAt, charset, sheet?.name],
    queryFn: () => send(upload, true),
    gcTime: 0,
  });
  const save = useChange(["screens"], (checked: Upload) => send(checked, false));
  const sheets = sheet?.of ?? dryRun.data?.refusal?.sheets ?? [];

  if (save.data?.result) {
    return (
      <Alert color="green" role="status" title={t.imported}>
        {t.outcome(save.data.result.added, save.data.result.changed)}{" "}
        <Anchor component={Link} to="/screens" inherit underline="always" c="inherit">
          {t.seeScreens}
        </Anchor>
      </Alert>
    );
  }
  return (
    <Stack>
      {sheets.length > 0 && (
        <NativeSelect
          label={t.sheet}
          maw={320}
          data={[{ value: "", label: t.chooseSheet, disabled: true }, ...sheets]}
          value={sheet?.name ?? ""}
          disabled={save.isPending}
          onChange={({ target }) => {
            save.reset();
            setSheet({ name: target.value, of: sheets });
          }}
        />
      )}
      {!/\.xls.$/i.test(file.name) && (
        <NativeSelect
          label={calendarWords.encoding}
          maw={320}
          data={[...Object.entries(calendarWords.encodings).map(([value, label]) => ({ value, label })), "UTF-8"]}
          value={charset}
          disabled={save.isPending}
          onChange={({ target }) => {
            save.reset();
            setCharset(target.value);
          }}
        />
      )}
      <ErrorNote>{save.error?.message}</ErrorNote>
      <Loaded query={dryRun}>
        {(checked) => {
          // The fleet may have changed since the dry run.
          const { result, refusal } = save.data ?? checked;
          return refusal ? (
            <Errors refusal={refusal} />
          ) : (
            <>
              <Summary result={result} isSaving={save.isPending} onImport={() => save.mutate(upload)} />
              <Changes result={result} />
            </>
          );
        }}
      </Loaded>
    </Stack>
  );
}

function Summary({ result, isSaving, onImport }: { result: Result; isSaving: boolean; onImport: () => void }) {
  const { added, changed, unchanged, ignoredColumns } = result;
  return (
    <>
      <Group justify="space-between">
        <Stack gap={4} role="status">
          <Group gap="md">
            <Status tone={added ? "good" : "quiet"}>{t.added(added)}</Status>
            <Status tone={changed ? "busy" : "quiet"}>{t.changed(changed)}</Status>
            <Status tone="quiet">{t.unchanged(unchanged)}</Status>
          </Group>
          <Text size="sm" c="dimmed">
            {added + changed > 0 ? t.notYet : t.nothingToDo}
          </Text>
        </Stack>
        {added + changed > 0 && (
          <Button loading={isSaving} onClick={onImport}>
            {t.importNow(added + changed)}
          </Button>
        )}
      </Group>
      {ignoredColumns.length > 0 && (
        <Alert color="yellow" role="note">
          {t.ignored(ignoredColumns.map(({ column, heading }) => (heading ? t.headed(column, heading) : column)))}
        </Alert>
      )}
    </>
  );
}

import { Alert, Button, FileInput, List, Modal, NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { FileUp } from "lucide-react";
import { type FormEvent, useState } from "react";
import { api, bodyOf, fileBody, unlessChanged } from "../api/client";
import { isConflict, problemsAt } from "../api/problem";
import type { Calendar, Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { translate } from "../language/phrasebook";
import { FormButtons } from "../ui/FormButtons";
import { t } from "./words";

interface Props {
  opened: boolean;
  /** Without it, the file makes a new calendar. */
  replacing?: Calendar;
  /** At once, while the notes are still being read. */
  onImported?: (calendar: Calendar) => void;
  onDone: (calendar: Calendar) => void;
  onClose: () => void;
}

export function ImportDialog({ opened, ...form }: Props) {
  return (
    <Modal opened={opened} onClose={form.onClose} title={form.replacing ? t.replace : t.import}>
      <ImportForm {...form} />
    </Modal>
  );
}

function ImportForm({ replacing, onImported, onDone, onClose }: Omit<Props, "opened">) {
  const [file, setFile] = useState<File | null>(null);
  const [name, setName] = useState("");
  const [charset, setCharset] = useState("");
  const send = useChange(["calendars"], async (chosen: File) => {
    const query = { name: name.trim() || undefined, charset: charset || undefined };
    const answer = await bodyOf(
      replacing
        ? api.PUT("/api/v1/calendars/{id}/import", {
            params: { ...unlessChanged(replacing), query },
            ...fileBody(chosen),
          })
        : api.POST("/api/v1/calendars/import", { params: { query }, ...fileBody(chosen) }),
    );
    onImported?.(answer);
    return answer;
  });
  const problems = problemsAt(send.error, ["name", "charset", "body"]);
  const refusal = isConflict(send.error) ? t.changedMeanwhile : (problems.body ?? problems.other);

  function submit(event: FormEvent) {
    event.preventDefault();
    if (file) {
      send.mutate(file);
    }
  }

  if (send.isSuccess) {
    return <Outcome calendar={send.data} onDone={() => onDone(send.data)} />;
  }
  return (
    <form onSubmit={submit}>
      <Stack>
        {replacing && <Text size="sm">{t.replaceText}</Text>}
        <FileInput
          label={t.file}
          description={t.fileHint}
          placeholder={t.chooseFile}
          leftSection={<FileUp size={16} aria-hidden />}
          leftSectionPointerEvents="none"
          accept=".ics,text/calendar"
          value={file}
          onChange={(next) => {
            send.reset();
            setFile(next);
          }}
        />
        {!replacing && (
          <TextInput
            label={t.name}
            placeholder={t.nameFromFile}
            maxLength={120}
            value={name}
            onChange={({ target }) => setName(target.value)}
            error={problems.name}
          />
        )}
        <NativeSelect
          label={t.encoding}
          description={t.encodingHint}
          data={Object.entries(t.encodings).map(([value, label]) => ({ value, label }))}
          value={charset}
          onChange={({ target }) => setCharset(target.value)}
          error={problems.charset}
        />
        {refusal && (
          <Alert color="red" title={t.refused}>
            {refusal}
          </Alert>
        )}
        <FormButtons onCancel={onClose} disabled={!file} loading={send.isPending} color={replacing && "red"}>
          {replacing ? t.replaceNow : t.importNow}
        </FormButtons>
      </Stack>
    </form>
  );
}

function Outcome({ calendar, onDone }: { calendar: Schemas["ImportedCalendar"]; onDone: () => void }) {
  return (
    <Stack>
      <Text role="status">{t.imported(calendar.entries.length)}</Text>
      {calendar.notes.length > 0 && (
        <Alert color="yellow" title={t.notes}>
          <List size="sm" spacing={4}>
            {[...new Set(calendar.notes)].map((note) => (
              <List.Item key={note}>{translate(note)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
      <Button ml="auto" pos="sticky" bottom={12} onClick={onDone} autoFocus>
        {t.done}
      </Button>
    </Stack>
  );
}

import { Checkbox, FileInput, Group, NumberInput, Radio, Textarea, TextInput } from "@mantine/core";
import { Upload } from "lucide-react";
import type { Entry, Field } from "./fields";
import { t } from "./words";

interface Props {
  field: Field;
  entry: Entry | undefined;
  error: string | undefined;
  onChange: (entry: Entry | undefined) => void;
}

const NARROW = { wrapper: { maxWidth: 160 } };

export function FieldInput({ field: { kind, label, hint, options = {} }, entry, error, onChange }: Props) {
  const common = { label, description: hint, error };
  const text = typeof entry === "string" ? entry : "";
  const choices = (Choice: typeof Radio | typeof Checkbox) => (
    <Group gap="8px 16px" my={6}>
      {Object.entries(options).map(([value, name]) => (
        <Choice key={value} value={value} label={name} />
      ))}
    </Group>
  );

  switch (kind) {
    case "text":
      return <TextInput {...common} value={text} onChange={(event) => onChange(event.target.value)} />;
    case "time":
      return (
        <TextInput
          {...common}
          type="time"
          styles={NARROW}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
      );
    case "prose":
    case "lines":
      return <Textarea {...common} rows={3} value={text} onChange={(event) => onChange(event.target.value)} />;
    case "number":
      return (
        <NumberInput
          {...common}
          styles={NARROW}
          allowDecimal={false}
          allowNegative={false}
          hideControls
          value={text}
          onChange={(value) => onChange(String(value))}
        />
      );
    case "file":
      return (
        <FileInput
          {...common}
          placeholder={t.chooseFile}
          leftSection={<Upload size={16} aria-hidden />}
          leftSectionPointerEvents="none"
          value={entry instanceof File ? entry : null}
          onChange={(file) => onChange(file ?? undefined)}
        />
      );
    case "choice":
    case "flag":
      return (
        <Radio.Group {...common} value={text} onChange={onChange}>
          {choices(Radio)}
        </Radio.Group>
      );
    case "choices":
      return (
        <Checkbox.Group {...common} value={Array.isArray(entry) ? entry : []} onChange={onChange}>
          {choices(Checkbox)}
        </Checkbox.Group>
      );
  }
}

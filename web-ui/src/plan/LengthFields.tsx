import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { formatDuration } from "../language/format";
import type { Length } from "./hold";
import { t } from "./manualWords";

const CHOICES = [
  { value: "released", label: t.released },
  ...[900, 3600, 14_400, 43_200, 86_400].map((seconds) => ({ value: String(seconds), label: formatDuration(seconds) })),
  { value: "until", label: t.untilTime },
];

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

interface Props {
  length: Length;
  onChange: (length: Length) => void;
  error: string | undefined;
}

export function LengthFields({ length, onChange, error }: Props) {
  return (
    <SimpleGrid type="container" cols={{ base: 1, "440px": 2 }} spacing="sm">
      <NativeSelect
        label={t.howLong}
        data={CHOICES}
        value={length.choice}
        onChange={(event) => onChange({ ...length, choice: event.currentTarget.value })}
      />
      {length.choice === "until" && (
        <TextInput
          type="datetime-local"
          label={t.until}
          description={t.yourTime(OWN_ZONE)}
          inputWrapperOrder={["label", "input", "description", "error"]}
          value={length.until}
          onChange={(event) => onChange({ ...length, until: event.currentTarget.value })}
          error={error}
        />
      )}
    </SimpleGrid>
  );
}

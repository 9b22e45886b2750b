import { TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useState } from "react";

const PAUSE_MS = 150;

interface Props {
  label: string;
  hint: string;
  className?: string;
  value: string;
  onChange: (text: string) => void;
}

/** Keeps what is typed to itself until a pause, so that a key redraws nothing but the field. */
export function SearchField({ label, hint, className, value, onChange }: Props) {
  const [draft, setDraft] = useState<string | null>(null);
  const tell = useDebouncedCallback(onChange, PAUSE_MS);
  if (draft === value) {
    setDraft(null);
  }
  return (
    <TextInput
      type="search"
      className={className}
      aria-label={label}
      placeholder={hint}
      leftSection={<Search size={16} aria-hidden />}
      value={draft ?? value}
      onChange={({ currentTarget }) => {
        setDraft(currentTarget.value);
        tell(currentTarget.value);
      }}
      // A late change of address would undo the click that took the focus.
      onBlur={() => tell.flush()}
    />
  );
}

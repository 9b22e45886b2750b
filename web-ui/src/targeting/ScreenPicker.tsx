import { Button, Input } from "@mantine/core";
import { useMemo } from "react";
import type { Screen } from "../api/types";
import { Picker } from "./Picker";
import { t } from "./words";

/** More would make the list slow to open. Typing searches them all. */
const MAX_OPTIONS = 50;

/** More are shown as their number. */
const MAX_PILLS = 30;

interface Props {
  label: string;
  among: readonly Screen[] | undefined;
  value: number[];
  onChange: (ids: number[]) => void;
  invalid?: boolean;
}

export function ScreenPicker({ label, among, value, onChange, invalid = false }: Props) {
  const options = useMemo(() => among?.map(({ id, name }) => ({ value: id, label: name })), [among]);
  if (value.length > MAX_PILLS) {
    return (
      <Input.Wrapper label={label} labelElement="div">
        <div>
          {t.screens(value.length)}{" "}
          <Button variant="default" size="xs" my={3} onClick={() => onChange([])}>
            {t.clear}
          </Button>
        </div>
      </Input.Wrapper>
    );
  }
  return (
    <Picker
      label={label}
      placeholder={t.search}
      nothingFoundMessage={among ? t.noScreen : t.loading}
      data={options}
      limit={MAX_OPTIONS}
      value={value}
      onChange={onChange}
      error={invalid}
    />
  );
}

import { Button, Combobox, Group, Text, useCombobox } from "@mantine/core";
import { Braces } from "lucide-react";
import { useState } from "react";
import { compareNames } from "../language/format";
import { useValues } from "./useValues";
import { t } from "./words";
import { isValueName } from "./zones";

const MOST_LISTED = 50;

/** Picks a live value from those that there are, or by a new name. */
export function ValuePicker({ onPick }: { onPick: (name: string) => void }) {
  const [typed, setTyped] = useState("");
  const combobox = useCombobox({
    onDropdownOpen: () => combobox.focusSearchInput(),
    onDropdownClose: () => setTyped(""),
  });

  function pick(name: string) {
    combobox.closeDropdown();
    onPick(name);
  }

  return (
    <Combobox
      store={combobox}
      width={300}
      position="bottom-start"
      shadow="md"
      keepMounted={false}
      onOptionSubmit={pick}
    >
      <Combobox.Target targetType="button" withAriaAttributes={false} withKeyboardNavigation={false}>
        <Button
          variant="default"
          size="xs"
          aria-haspopup="listbox"
          aria-expanded={combobox.dropdownOpened}
          leftSection={<Braces size={14} aria-hidden />}
          onClick={() => combobox.toggleDropdown()}
        >
          {t.insertValue}
        </Button>
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Search
          aria-label={t.valueName}
          placeholder={t.valueName}
          value={typed}
          onChange={(event) => {
            setTyped(event.currentTarget.value);
            requestAnimationFrame(combobox.selectFirstOption);
          }}
          onKeyDown={({ key }) => key === "Escape" && combobox.focusTarget()}
        />
        <Options typed={typed.trim()} />
      </Combobox.Dropdown>
    </Combobox>
  );
}

function Options({ typed }: { typed: string }) {
  const values = useValues().data?.byName ?? new Map<string, string>();
  const names = [...values.keys()].filter((name) => name.toLowerCase().includes(typed.toLowerCase()));
  const fresh = isValueName(typed) && !values.has(typed);
  return (
    <Combobox.Options aria-label={t.insertValue} mah={240} style={{ overflowY: "auto" }}>
      {names
        .sort((a, b) => Number(b === typed) - Number(a === typed) || compareNames(a, b))
        .slice(0, MOST_LISTED)
        .map((name) => (
          <Combobox.Option key={name} value={name}>
            <Group justify="space-between" wrap="nowrap">
              {name}
              <Text span size="xs" truncate maw="45%">
                {values.get(name)}
              </Text>
            </Group>
          </Combobox.Option>
        ))}
      {fresh && <Combobox.Option value={typed}>{t.newValue(typed)}</Combobox.Option>}
      {names.length === 0 && !fresh && <Combobox.Empty>{t.valueNameRule}</Combobox.Empty>}
    </Combobox.Options>
  );
}

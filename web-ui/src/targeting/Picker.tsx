import { MultiSelect, type MultiSelectProps } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";

/** Closes after each choice: most targets are one group, and an open list hides the rest of the form. */
export function Picker(props: MultiSelectProps<number>) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <MultiSelect
      searchable
      hidePickedOptions
      openOnFocus={false}
      dropdownOpened={opened}
      onDropdownOpen={open}
      onDropdownClose={close}
      onOptionSubmit={close}
      {...props}
    />
  );
}

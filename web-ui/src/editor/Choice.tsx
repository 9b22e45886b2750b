import { NativeSelect, type NativeSelectProps } from "@mantine/core";

interface Props<T> extends Omit<NativeSelectProps, "value" | "onChange" | "data"> {
  options: readonly T[];
  value: T;
  nameOf: (option: T) => string;
  onChange: (option: T) => void;
}

/** A select that keeps the type of its options. */
export function Choice<T extends string | number>({ options, value, nameOf, onChange, ...select }: Props<T>) {
  return (
    <NativeSelect
      {...select}
      value={String(value)}
      data={options.map((option) => ({ value: String(option), label: nameOf(option) }))}
      onChange={(event) => onChange(options[event.currentTarget.selectedIndex] ?? value)}
    />
  );
}

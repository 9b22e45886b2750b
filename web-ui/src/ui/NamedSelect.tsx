import { Select, type SelectProps } from "@mantine/core";
import { useMemo } from "react";
import { t } from "./words";

/** More would make the list slow to open. Typing searches them all. */
const MAX_OPTIONS = 50;

interface Props extends Omit<SelectProps<number>, "value" | "data"> {
  among: readonly { id: number; name: string }[] | undefined;
  value: number | undefined;
}

/** One screen or campaign, or none. One that has been deleted shows as its number. */
export function NamedSelect({ among, value, ...props }: Props) {
  const options = useMemo(() => {
    const known = among?.map(({ id, name }) => ({ value: id, label: name })) ?? [];
    const gone = value !== undefined && !known.some((option) => option.value === value);
    return gone ? [{ value, label: `#${value}` }, ...known] : known;
  }, [among, value]);
  return (
    <Select
      searchable
      clearable
      clearButtonProps={{ "aria-label": t.clear }}
      nothingFoundMessage={t.noMatch}
      limit={MAX_OPTIONS}
      data={options}
      value={value ?? null}
      {...props}
    />
  );
}

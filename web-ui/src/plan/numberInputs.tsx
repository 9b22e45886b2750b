import { NumberInput, type NumberInputProps, Text } from "@mantine/core";
import { useState } from "react";

interface Props extends Omit<NumberInputProps, "value" | "onChange"> {
  value: number;
  onChange: (value: number) => void;
}

/** May be empty while it is typed in, and goes back to its last number if it is left so. */
export function WholeInput({ value, onChange, ...props }: Props) {
  const [empty, setEmpty] = useState(false);
  return (
    <NumberInput
      min={0}
      clampBehavior="strict"
      allowDecimal={false}
      allowNegative={false}
      hideControls
      value={empty ? "" : value}
      onChange={(typed) => {
        setEmpty(typed === "");
        if (typed !== "") {
          onChange(Number(typed));
        }
      }}
      onBlur={() => setEmpty(false)}
      {...props}
    />
  );
}

export function PercentInput(props: Props) {
  return (
    <WholeInput
      max={100}
      rightSection={
        <Text span size="sm">
          %
        </Text>
      }
      rightSectionPointerEvents="none"
      {...props}
    />
  );
}

import { NumberInput, type NumberInputProps } from "@mantine/core";
import { useState } from "react";

interface Props extends Omit<NumberInputProps, "value" | "onChange" | "min" | "max"> {
  value: number;
  min: number;
  max: number;
  onChange: (value: number) => void;
}

/** Passes on only numbers within its range. What is half typed stays in the field until it is left. */
export function NumberField({ value, min, max, onChange, decimalScale = 0, ...input }: Props) {
  const [typed, setTyped] = useState<{ text: string | number; over: number } | null>(null);
  function type(text: string | number) {
    const number = Number.parseFloat(String(text));
    const valid = number >= min && number <= max;
    setTyped({ text, over: valid ? number : value });
    if (valid) {
      onChange(number);
    }
  }
  return (
    <NumberInput
      {...input}
      hideControls
      allowNegative={false}
      clampBehavior="none"
      min={min}
      max={max}
      decimalScale={decimalScale}
      value={typed?.over === value ? typed.text : value}
      onChange={type}
      onBlur={() => setTyped(null)}
    />
  );
}

import { Center, Group, Input, SegmentedControl, SimpleGrid, VisuallyHidden } from "@mantine/core";
import { AlignCenter, AlignLeft, AlignRight } from "lucide-react";
import { useId } from "react";
import type { Schemas } from "../api/types";
import { Swatches } from "../led/Swatches";
import { Choice } from "./Choice";
import { type FieldProps, noted } from "./Notes";
import { NumberField } from "./NumberField";
import { t } from "./words";

const SIZES = [16, 24, 32];
const ALIGNS = [
  ["left", AlignLeft],
  ["center", AlignCenter],
  ["right", AlignRight],
] as const;
const EFFECTS: Schemas["Effect"][] = ["auto", "still", "scroll-left", "scroll-right", "scroll-up", "scroll-down"];

export function ColorField({ zone, findings, onChange }: FieldProps) {
  const id = useId();
  const chosen = zone.color ?? (zone.type === "qr" ? "white" : "red");
  return (
    <Input.Wrapper id={id} label={t.color} labelElement="div" {...noted(findings, "color")}>
      <Group role="radiogroup" aria-labelledby={`${id}-label`} gap={12} h={36} px={4}>
        <Swatches chosen={chosen} onChange={(color) => onChange({ color })} />
      </Group>
    </Input.Wrapper>
  );
}

export function LetterFields({ zone, findings, onChange }: FieldProps) {
  return (
    <SimpleGrid cols={2} spacing="xs">
      <Choice
        label={t.size}
        options={SIZES}
        value={zone.size ?? 16}
        nameOf={t.ledsHigh}
        onChange={(size) => onChange({ size })}
        {...noted(findings, "size")}
      />
      <Input.Wrapper label={t.align} labelElement="div">
        <SegmentedControl<Schemas["Align"]>
          fullWidth
          aria-label={t.align}
          value={zone.align ?? "center"}
          onChange={(align) => onChange({ align })}
          data={ALIGNS.map(([value, Icon]) => ({
            value,
            label: (
              <Center h={22} title={t.aligns[value]}>
                <Icon size={16} aria-hidden />
                <VisuallyHidden>{t.aligns[value]}</VisuallyHidden>
              </Center>
            ),
          }))}
        />
      </Input.Wrapper>
    </SimpleGrid>
  );
}

export function MotionFields({ zone, findings, onChange }: FieldProps) {
  return (
    <>
      <Choice
        label={t.effect}
        options={EFFECTS}
        value={zone.effect ?? "auto"}
        nameOf={(effect) => t.effects[effect]}
        onChange={(effect) => onChange({ effect })}
        {...noted(findings, "effect")}
      />
      <SimpleGrid cols={2} spacing="xs">
        <NumberField
          label={t.speed}
          min={1}
          max={10}
          disabled={zone.effect === "still"}
          value={zone.speed ?? 5}
          onChange={(speed) => onChange({ speed }, "speed")}
        />
        <NumberField
          label={t.hold}
          min={1}
          max={120}
          value={zone.hold ?? 5}
          onChange={(hold) => onChange({ hold }, "hold")}
        />
      </SimpleGrid>
    </>
  );
}

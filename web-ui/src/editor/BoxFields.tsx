import { Checkbox, SimpleGrid, Stack } from "@mantine/core";
import { amountOf, boxOf, converted, inPercent, type Size } from "./box";
import { type FieldProps, Notes } from "./Notes";
import { NumberField } from "./NumberField";
import { t } from "./words";

const SIDES = ["x", "y", "width", "height"] as const;
const MOST_LEDS = 9999;

export function BoxFields({ zone, findings, onChange, panel }: FieldProps & { panel: Size }) {
  const box = boxOf(zone);
  const here = findings.filter(({ field }) => field === "box");
  const scaling = SIDES.filter((side) => inPercent(box, side)).length;
  return (
    <Stack gap={8}>
      <SimpleGrid cols={4} spacing={6}>
        {SIDES.map((side) => {
          const percent = inPercent(box, side);
          return (
            <NumberField
              key={side}
              label={t.sides[side]}
              min={side === "x" || side === "y" ? 0 : 1}
              max={percent ? 100 : MOST_LEDS}
              decimalScale={percent ? 2 : 0}
              suffix={percent ? "%" : undefined}
              error={here.length > 0}
              value={amountOf(box[side])}
              onChange={(amount) => onChange({ box: { ...box, [side]: percent ? `${amount}%` : amount } }, side)}
            />
          );
        })}
      </SimpleGrid>
      {here.length > 0 && <Notes findings={here} />}
      <Checkbox
        label={t.scales}
        description={scaling === SIDES.length ? undefined : t.inLeds}
        checked={scaling === SIDES.length}
        indeterminate={scaling > 0 && scaling < SIDES.length}
        onChange={(event) => onChange({ box: converted(zone, event.currentTarget.checked, panel) })}
      />
    </Stack>
  );
}

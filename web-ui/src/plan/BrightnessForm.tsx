import { Group, Input, Slider } from "@mantine/core";
import { Sun, SunDim } from "lucide-react";
import { useState } from "react";
import type { ActionProps } from "../shell/actions";
import { useScreensOf } from "../targeting/useTarget";
import { ManualForm } from "./ManualForm";
import { t } from "./manualWords";
import { PercentInput } from "./numberInputs";

export function BrightnessForm(props: ActionProps) {
  const present = useScreensOf(props.target)[0]?.state.brightness;
  const [percent, setPercent] = useState(present ?? 80);
  return (
    <ManualForm {...props} setting={{ type: "brightness", percent }} verb={t.setBrightness}>
      <Input.Wrapper label={t.brightness} labelElement="div">
        <Group gap="sm" wrap="nowrap">
          <SunDim size={18} aria-hidden />
          <Slider flex={1} size="lg" label={null} thumbLabel={t.brightness} value={percent} onChange={setPercent} />
          <Sun size={20} aria-hidden />
          <PercentInput w={80} aria-label={t.percent} value={percent} onChange={setPercent} />
        </Group>
      </Input.Wrapper>
    </ManualForm>
  );
}

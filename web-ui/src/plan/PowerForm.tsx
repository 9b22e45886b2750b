import { Group, Radio } from "@mantine/core";
import { useState } from "react";
import type { ActionProps } from "../shell/actions";
import { useScreensOf } from "../targeting/useTarget";
import { ManualForm } from "./ManualForm";
import { t } from "./manualWords";

export function PowerForm(props: ActionProps) {
  const someDark = useScreensOf(props.target).some(({ state }) => state.panelOn === false);
  const [on, setOn] = useState(someDark);
  return (
    <ManualForm {...props} setting={{ type: "power", settings: { on } }} verb={on ? t.switchOn : t.switchOff}>
      <Radio.Group
        label={t.panel}
        description={on ? undefined : t.offHint}
        inputWrapperOrder={["label", "input", "description"]}
        value={on ? "on" : "off"}
        onChange={(value) => setOn(value === "on")}
      >
        <Group gap="xl" my={6}>
          <Radio value="on" label={t.on} />
          <Radio value="off" label={t.off} />
        </Group>
      </Radio.Group>
    </ManualForm>
  );
}

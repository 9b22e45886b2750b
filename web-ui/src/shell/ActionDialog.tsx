import { Modal } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { type ComponentType, lazy, Suspense } from "react";
import { useLocation } from "react-router";
import { EmergencyForm } from "../emergency/EmergencyForm";
import { MessageForm } from "../message/MessageForm";
import { Loading } from "../ui/Loaded";
import { useAddress } from "../ui/useAddress";
import type { Action, ActionProps } from "./actions";
import { t } from "./words";

/** The two that cannot wait come with the page. */
const FORMS: Record<Action, ComponentType<ActionProps>> = {
  message: MessageForm,
  emergency: EmergencyForm,
  brightness: lazy(async () => ({ default: (await import("../plan/BrightnessForm")).BrightnessForm })),
  power: lazy(async () => ({ default: (await import("../plan/PowerForm")).PowerForm })),
  maintenance: lazy(async () => ({ default: (await import("../maintenance/MaintenanceForm")).MaintenanceForm })),
};

export function ActionDialog() {
  const [address, setAddress] = useAddress<"do">();
  const { state } = useLocation();
  const phone = useMediaQuery("(max-width: 36em)", false, { getInitialValueInEffect: false });
  const action = Object.keys(FORMS).find((name): name is Action => name === address("do"));
  const Form = action && FORMS[action];
  const close = () => setAddress({ do: null });
  return (
    <Modal
      opened={Boolean(action)}
      // Escape reaches every open dialog, and a question that was asked from this one must go alone.
      onClose={() => document.querySelectorAll("[role=dialog]").length === 1 && close()}
      title={action && t[action]}
      size="lg"
      fullScreen={phone}
      transitionProps={{ exitDuration: 0 }}
    >
      <Suspense fallback={<Loading />}>
        {Form && <Form key={action} target={state?.target ?? {}} onClose={close} />}
      </Suspense>
    </Modal>
  );
}

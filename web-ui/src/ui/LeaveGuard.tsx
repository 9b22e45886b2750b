import { Button, Group, Modal, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useBlocker } from "react-router";
import { t } from "./words";

/** As a navigation's state, for leaving a form that has just been saved or deleted. */
export const SAVED = { saved: true };

/** Asks before a page with unsaved changes is left. */
export function LeaveGuard({ unsaved }: { unsaved: boolean }) {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      unsaved && !nextLocation.state?.saved && currentLocation.pathname !== nextLocation.pathname,
  );
  useWindowEvent("beforeunload", (event) => {
    if (unsaved) {
      event.preventDefault();
    }
  });
  return (
    <Modal opened={blocker.state === "blocked"} onClose={() => blocker.reset?.()} title={t.leaveTitle}>
      <Text>{t.leaveText}</Text>
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" onClick={blocker.reset} data-autofocus>
          {t.stay}
        </Button>
        <Button color="red" onClick={blocker.proceed}>
          {t.leave}
        </Button>
      </Group>
    </Modal>
  );
}

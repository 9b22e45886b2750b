import { notifications } from "@mantine/notifications";
import { t } from "./words";

const closeButtonProps = { "aria-label": t.close };

/** Says that something was done, where nothing on the page would show it. */
export function notifyDone(message: string): void {
  notifications.show({ message, color: "green", role: "status", closeButtonProps });
}

/** For a button that has no form in which to show its failure. */
export function notifyFailure(error: Error): void {
  notifications.show({ message: error.message, color: "red", autoClose: 15_000, closeButtonProps });
}

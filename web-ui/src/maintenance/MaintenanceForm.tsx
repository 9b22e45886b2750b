import type { ActionProps } from "../shell/actions";
export function MaintenanceForm(_: ActionProps) {
  return null;
}

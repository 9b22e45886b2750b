import type { ActionProps } from "../shell/actions";
export function EmergencyForm(_: ActionProps) {
  return null;
}

import type { ActionProps } from "../shell/actions";
export function PowerForm(_: ActionProps) {
  return null;
}

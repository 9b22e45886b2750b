import type { ActionProps } from "../shell/actions";
export function MessageForm(_: ActionProps) {
  return null;
}

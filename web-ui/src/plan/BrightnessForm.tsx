import type { ActionProps } from "../shell/actions";
export function BrightnessForm(_: ActionProps) {
  return null;
}

import type { Screen } from "../api/types";
export function ScreenForm(_: { screen?: Screen; onSaved: (screen: Screen) => void; onCancel: () => void }) {
  return null;
}

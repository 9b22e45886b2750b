import { PANEL_COLORS } from "../language/terms";
import type { Report } from "./draft";
import { t } from "./formWords";

/** What kind of sign a card says that it is: "BX-6K2 · 128 × 32 · Red and green". */
export function describeHardware({ model, width, height, colors }: Report): string {
  return joined(model, width && height && `${width} × ${height}`, colors && PANEL_COLORS[colors]);
}

/** What tells it from others of its kind. */
export function describeIdentity({ identity, firmware }: Report): string {
  return joined(identity && t.identity(identity), firmware && t.firmware(firmware));
}

function joined(...parts: (string | 0 | null)[]): string {
  return parts.filter(Boolean).join(" · ");
}

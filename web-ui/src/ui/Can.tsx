import type { ReactNode } from "react";
import { type Right, useCan } from "../api/rights";

/** Leaves out what the service would refuse. */
export function Can({ right = "operate", children }: { right?: Right; children: ReactNode }) {
  return useCan(right) ? children : null;
}

import { Alert } from "@mantine/core";
import type { ReactNode } from "react";

/** Shows nothing when there is nothing to say. */
export function ErrorNote({ children }: { children: ReactNode }) {
  return children ? <Alert color="red">{children}</Alert> : null;
}

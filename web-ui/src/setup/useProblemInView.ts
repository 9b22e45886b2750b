import { useEffect, useRef } from "react";

/** Gives a form's ref. A refused field may be far above the button, so the focus goes to it. */
export function useProblemInView(error: Error | null) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (error) {
      form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    }
  }, [error]);
  return form;
}

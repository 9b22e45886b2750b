import { useCallback } from "react";
import { useSearchParams } from "react-router";

interface Options {
  push?: boolean;
  /** For what is too long for an address. */
  state?: object;
}

/** Parts of a view that live in its address, so that it can be shared and reloaded. An empty value leaves it. */
export function useAddress<Name extends string>() {
  const [params, setParams] = useSearchParams();
  const set = useCallback(
    (changes: Partial<Record<Name, string | number | null>>, { push = false, state }: Options = {}) => {
      // From the address itself, as the router's copy lags behind quick changes.
      const next = new URLSearchParams(window.location.hash.split("?")[1]);
      for (const [name, value] of Object.entries(changes)) {
        if (value === null || value === undefined || value === "") {
          next.delete(name);
        } else {
          next.set(name, String(value));
        }
      }
      setParams(next, { replace: !push, state, preventScrollReset: true });
    },
    [setParams],
  );
  return [(name: Name) => params.get(name) ?? "", set] as const;
}

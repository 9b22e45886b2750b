import { useCallback } from "react";
import { useLocation, useNavigate } from "react-router";
import type { Target } from "../api/types";

export type Action = "message" | "emergency" | "brightness" | "power" | "maintenance";

/** What each action's form is given. It starts afresh each time that its dialog opens. */
export interface ActionProps {
  /** To start from. It is empty unless screens were chosen beforehand, so that nothing is sent anywhere by default. */
  target: Target;
  onClose: () => void;
}

/** Opens an action's dialog over whichever page is up, as `?do=`. A target may be too long for an address. */
export function useOpenAction(): (action: Action, target?: Target) => void {
  const navigate = useNavigate();
  const { search } = useLocation();
  return useCallback(
    (action, target = {}) => {
      const params = new URLSearchParams(search);
      params.set("do", action);
      void navigate({ search: params.toString() }, { state: { target }, preventScrollReset: true });
    },
    [navigate, search],
  );
}

import type { Screen } from "../api/types";
import { NAMELESS, translate } from "../language/phrasebook";
import { STATE_LOOKS } from "../screen/states";
import type { Tone } from "../ui/Status";
import type { State } from "./filter";
import { t } from "./words";

interface Look {
  label: string;
  tone: Tone;
}

export const LOOKS: Record<State, Look> = {
  ...STATE_LOOKS,
  flash: { label: t.flash, tone: "warning" },
  emergency: { label: t.emergency, tone: "bad" },
};

/** The one word that matters most about a screen. */
export function lookOf({ state }: Screen): Look {
  if (state.sync === "failed") {
    return LOOKS.failed;
  }
  if (state.connection !== "online") {
    return STATE_LOOKS[state.connection];
  }
  if (state.sync === "pending") {
    return LOOKS.pending;
  }
  return state.emergencyId === null ? LOOKS.online : LOOKS.emergency;
}

/** What is wrong with a screen, if anything is. */
export function troubleOf({ name, state }: Screen): { text: string; tone: Tone } | undefined {
  const tone = state.sync === "failed" ? "bad" : "warning";
  if (state.problem !== null) {
    return { text: translate(withoutName(state.problem, name)), tone };
  }
  return state.flash.warning
    ? { text: t.flashUsed(state.flash.writesToday, state.flash.dailyBudget), tone }
    : undefined;
}

/** The name stands right beside it, and a long one would leave no room for the rest. */
function withoutName(problem: string, name: string): string {
  return problem.startsWith(`${name} `) ? NAMELESS + problem.slice(name.length) : problem;
}

import type { Task } from "../api/types";
import { NAMELESS, translate } from "../language/phrasebook";
import { hasFailed } from "./steering";
import { t } from "./words";

export interface Cause {
  key: string;
  /** The first, which speaks for all. */
  sample: Task;
  tasks: Task[];
}

const LATE = "It was not confirmed in time. ";
const ON_LINK = / (?:did not answer|could not be asked) on (.+?) \(.*\)/;

/** Failed screens, and those that wait for a reason, by what is wrong: failures first, and then the commonest. */
export function causesOf(tasks: readonly Task[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const task of tasks) {
    if (hasFailed(task) || (task.status === "waiting" && task.problem !== null)) {
      const problem = namelessProblemOf(task).replace(ON_LINK, " unreached");
      const key = `${task.status}:${problem}`;
      const cause = causes.get(key) ?? { key, sample: task, tasks: [] };
      cause.tasks.push(task);
      causes.set(key, cause);
    }
  }
  return [...causes.values()].sort(
    (a, b) => Number(hasFailed(b.sample)) - Number(hasFailed(a.sample)) || b.tasks.length - a.tasks.length,
  );
}

/** A task's problem with nothing in it that is its screen's own, as what happened and what to do. */
export function explain(task: Task): { what: string; advice: string } {
  const problem = namelessProblemOf(task);
  const link = ON_LINK.exec(problem)?.[1];
  const whole = translate(problem);
  const general = (link ? whole.replace(link, t.itsLink).replace(/ ?[(（].*[)）]/, "") : whole).replace(
    /(?<=\p{Script=Han}) (?=\p{Script=Han})/gu,
    "",
  );
  const [what = "", ...advice] = general.split(/(?<=\. |。)/);
  return { what: what.trim(), advice: advice.join("") };
}

function namelessProblemOf({ problem, screenName }: Task): string {
  const text = problem?.replace(LATE, "") ?? "";
  // The problem has the name of its own time, and the screen may have been renamed or deleted since.
  const nameLength = ON_LINK.exec(text)?.index ?? (text.startsWith(`${screenName} `) ? screenName?.length : undefined);
  return nameLength ? NAMELESS + text.slice(nameLength) : text;
}

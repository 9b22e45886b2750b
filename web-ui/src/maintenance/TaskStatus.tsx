import type { Task } from "../api/types";
import { TONES } from "../job/looks";
import { t } from "../job/words";
import { Status } from "../ui/Status";

export function TaskStatus({ task: { status } }: { task: Task }) {
  return <Status tone={TONES[status]}>{t.taskStatus[status]}</Status>;
}

import { type SyntheticEvent, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { problemsAt } from "../api/problem";
import type { Topic } from "../api/queryClient";
import type { Color, Target } from "../api/types";
import { useChange } from "../api/useChange";
import type { ActionProps } from "../shell/actions";
import { notifyDone } from "../ui/notify";
import { t } from "./words";

export interface Draft {
  text: string;
  color: Color;
  target: Target;
}

interface Options extends ActionProps {
  topic: Topic;
  send: (draft: Draft) => Promise<{ jobId: number | null }>;
  /** Said when no screen has to change, so that there is no job to go to. */
  unchanged: string;
}

/** What a message and an emergency share: a draft, its problems by field, and the way to its job. */
export function useSending({ target, onClose, topic, send, unchanged }: Options) {
  const navigate = useNavigate();
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState<Draft>({ text: "", color: "red", target });
  const [tried, setTried] = useState(false);
  const sending = useChange([topic, "jobs", "screens"], send);
  const text = draft.text.trim();
  const aimless = !draft.target.groupIds?.length && !draft.target.screenIds?.length;
  const refused = problemsAt(sending.error, ["text", "zones", "target"]);

  function change(part: Partial<Draft>) {
    setDraft({ ...draft, ...part });
    if (sending.isError) {
      sending.reset();
    }
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setTried(true);
    if (text === "" || aimless) {
      showProblem();
    } else if (!sending.isPending) {
      sending.mutate({ ...draft, text }, { onSuccess: leave, onError: showProblem });
    }
  }

  /** On a phone the button stays in view while the field at fault may not be. */
  function showProblem() {
    requestAnimationFrame(() => {
      const place = form.current?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]');
      place?.focus();
      place?.scrollIntoView({ block: "center" });
    });
  }

  function leave({ jobId }: { jobId: number | null }) {
    // Closed first, as a page with unsaved work may refuse to be left.
    onClose();
    if (jobId === null) {
      notifyDone(unchanged);
    } else {
      void navigate(`/jobs/${jobId}`, { replace: true });
    }
  }

  return {
    draft,
    change,
    form: { ref: form, onSubmit: submit, noValidate: true },
    busy: sending.isPending || sending.isSuccess,
    problems: {
      text: tried && text === "" ? t.noText : (refused.text ?? refused.zones),
      target: tried && aimless ? t.noTarget : refused.target,
      other: refused.other,
    },
  };
}

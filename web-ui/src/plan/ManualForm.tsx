import { Alert, Stack, Text } from "@mantine/core";
import { CalendarClock } from "lucide-react";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import { usePlans } from "../api/lists";
import { problemsAt } from "../api/problem";
import type { Schemas, Screen, Staging } from "../api/types";
import { useChange } from "../api/useChange";
import { formatList } from "../language/format";
import type { ActionProps } from "../shell/actions";
import { StagingFields } from "../targeting/StagingFields";
import { TargetFields } from "../targeting/TargetFields";
import { useScreensOf } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { type Aspect, endOf, type Length, planIdOf } from "./hold";
import { LengthFields } from "./LengthFields";
import { t } from "./manualWords";

/** Fewer would all be in the first wave. */
const MIN_STAGED_SCREENS = 4;

type Setting = { type: "brightness"; percent: number } | { type: "power"; settings: { on: boolean } };

interface Props extends ActionProps {
  setting: Setting;
  /** On the button that sends it. */
  verb: string;
  /** The fields of the setting. */
  children: ReactNode;
}

/** Sends a brightness or power job, and goes on to its page. */
export function ManualForm({ target: first, onClose, setting, verb, children }: Props) {
  const navigate = useNavigate();
  const [target, setTarget] = useState(first);
  const [length, setLength] = useState<Length>({ choice: "released", until: "" });
  const [staging, setStaging] = useState<Staging | null>(null);
  const [tried, setTried] = useState(false);
  const screens = useScreensOf(target);
  const many = screens.length >= MIN_STAGED_SCREENS;
  const send = useChange(["jobs", "screens"], (body: Schemas["JobInput"]) =>
    bodyOf(api.POST("/api/v1/jobs", { body })),
  );
  const problems = problemsAt(send.error, ["target", "until"]);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setTried(true);
    const end = endOf(length, Date.now());
    if (end && screens.length > 0) {
      const rollout = many && staging ? staging : undefined;
      send.mutate(
        { ...setting, ...end, target, rollout },
        { onSuccess: (job) => navigate(`/jobs/${job.id}`, { replace: true }) },
      );
    }
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <TargetFields
          target={target}
          onChange={setTarget}
          error={tried && screens.length === 0 ? t.chooseScreens : problems.target}
        />
        {children}
        <LengthFields
          length={length}
          onChange={setLength}
          error={tried && !endOf(length, Date.now()) ? t.chooseLater : problems.until}
        />
        <PlansNote screens={screens} aspect={setting.type} ends={length.choice !== "released"} />
        {many && <StagingFields staging={staging} onChange={setStaging} />}
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={onClose} loading={send.isPending}>
          {verb}
        </FormButtons>
      </Stack>
    </form>
  );
}

function PlansNote({ screens, aspect, ends }: { screens: Screen[]; aspect: Aspect; ends: boolean }) {
  const planIds = screens.map((screen) => planIdOf(screen, aspect)).filter((id) => id !== null);
  const plans = usePlans().data?.filter(({ id }) => planIds.includes(id)) ?? [];
  return (
    <>
      {plans.length > 0 && (
        <Alert role="note" icon={<CalendarClock aria-hidden />}>
          {t.overrides(planIds.length)} <b>{formatList(plans.map(({ name }) => name))}</b>
          <div>{t.resumes}</div>
        </Alert>
      )}
      {ends && planIds.length < screens.length && (
        <Text size="sm" c="dimmed">
          {t.noPlan[aspect]}
        </Text>
      )}
    </>
  );
}

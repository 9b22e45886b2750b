import { Input, Slider, Stack, Text } from "@mantine/core";
import { type SubmitEvent, useState } from "react";
import { useNavigate } from "react-router";
import { problemsAt } from "../api/problem";
import { useSetBrightness } from "../job/queries";
import { TargetFields } from "../targeting/TargetFields";
import { useTarget } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { countOf } from "../ui/words";

const MARKS = [0, 25, 50, 75, 100].map((value) => ({ value, label: `${value}%` }));

export function BrightnessForm({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const { target, setTarget, screens } = useTarget();
  const [percent, setPercent] = useState(75);
  const start = useSetBrightness();
  const problems = problemsAt(start.variables?.target === target ? start.error : null, ["percent", "target"]);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    start.mutate(
      { percent, target },
      {
        onSuccess(job) {
          onClose();
          void navigate(`/jobs/${job.id}`);
        },
      },
    );
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        <TargetFields target={target} onChange={setTarget} screens={screens} error={problems.target} />
        <Input.Wrapper label={`Brightness: ${percent}%`} labelElement="div" error={problems.percent}>
          <Slider
            thumbLabel="Brightness"
            value={percent}
            onChange={setPercent}
            step={5}
            marks={MARKS}
            label={null}
            size="lg"
            m="xs"
            mb="xl"
          />
        </Input.Wrapper>
        <Text size="sm" c="dimmed">
          A sign takes the nearest level that it has, so it may report a slightly different figure.
        </Text>
        <ErrorNote>{problems.other}</ErrorNote>
        <FormButtons onCancel={onClose} loading={start.isPending || start.isSuccess} disabled={screens.length === 0}>
          {screens.length > 0 ? `Set ${countOf(screens.length, "screen")} to ${percent}%` : "Set"}
        </FormButtons>
      </Stack>
    </form>
  );
}

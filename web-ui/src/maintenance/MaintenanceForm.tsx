import { Stack } from "@mantine/core";
import { useState } from "react";
import { useNavigate } from "react-router";
import { useModels } from "../api/lists";
import type { ActionProps } from "../shell/actions";
import { TargetFields } from "../targeting/TargetFields";
import { useScreensOf } from "../targeting/useTarget";
import { ErrorNote } from "../ui/ErrorNote";
import { FormButtons } from "../ui/FormButtons";
import { ActionForm } from "./ActionForm";
import { ActionSelect } from "./ActionSelect";
import { useActions } from "./useActions";
import { t } from "./words";

export function MaintenanceForm({ target: initial, onClose }: ActionProps) {
  const navigate = useNavigate();
  const [target, setTarget] = useState(initial);
  const [type, setType] = useState("");
  const models = useModels();
  const screens = useScreensOf(target);
  const [example] = screens;
  const actions = useActions(screens, models.data);
  const action = actions.find((each) => each.type === type);
  const hint = screens.length > 1 ? t.commonOnly : undefined;

  return (
    <Stack>
      <TargetFields target={target} onChange={setTarget} />
      <ErrorNote>{models.error?.message}</ErrorNote>
      <ActionSelect
        actions={actions}
        chosen={action}
        onChange={setType}
        disabled={!example}
        description={example ? hint : t.chooseScreens}
      />
      {action && example ? (
        <ActionForm
          key={action.type}
          action={action}
          target={target}
          count={screens.length}
          example={example}
          onStarted={({ id }) => navigate(`/jobs/${id}`, { replace: true })}
          onCancel={onClose}
        />
      ) : (
        <FormButtons onCancel={onClose} disabled>
          {t.run}
        </FormButtons>
      )}
    </Stack>
  );
}

import { Stack, Text } from "@mantine/core";
import { useNavigate } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Screen } from "../api/types";
import { useChange } from "../api/useChange";
import { ScreenForm } from "../setup/ScreenForm";
import { Can } from "../ui/Can";
import { ConfirmButton } from "../ui/ConfirmButton";
import { SAVED } from "../ui/LeaveGuard";
import { notifyDone } from "../ui/notify";
import { Section } from "../ui/Section";
import { colorOf } from "../ui/Status";
import { t } from "./words";

export function SettingsTab({ screen }: { screen: Screen }) {
  const { id, name } = screen;
  const navigate = useNavigate();
  const remove = useChange(["screens", "groups"], async () => {
    await bodyOf(api.DELETE("/api/v1/screens/{id}", { params: { path: { id } } }));
    notifyDone(t.deleted(name));
    await navigate("/screens", { replace: true, state: SAVED });
  });

  function saved() {
    notifyDone(t.saved);
    void navigate(`/screens/${id}`, { state: SAVED });
  }

  return (
    <Stack maw={760}>
      <Section title={t.tabs.settings}>
        <ScreenForm screen={screen} onSaved={saved} onCancel={() => navigate(`/screens/${id}`)} />
      </Section>
      <Can right="administer">
        <Section title={t.deleteSection}>
          <Text size="sm">{t.deleteText}</Text>
          <ConfirmButton
            label={t.delete}
            title={t.deleteTitle(name)}
            confirm={t.deleteConfirm}
            c={colorOf("bad")}
            style={{ alignSelf: "start" }}
            onConfirm={() => remove.mutateAsync()}
          >
            {t.deleteText}
          </ConfirmButton>
        </Section>
      </Can>
    </Stack>
  );
}

import { Alert, Button, Group, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { CircleCheck, PlugZap, TriangleAlert } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { problemsAt } from "../api/problem";
import type { Schemas } from "../api/types";
import { translate } from "../language/phrasebook";
import { ErrorNote } from "../ui/ErrorNote";
import { colorOf } from "../ui/Status";
import { type Draft, differences, inputOf, type Report } from "./draft";
import { t } from "./formWords";
import { describeHardware, describeIdentity } from "./report";

interface Props {
  draft: Draft;
  family: string | undefined;
  onChange: (changes: Partial<Draft>) => void;
}

export function ConnectionTest({ draft, family, onChange }: Props) {
  const { model, link, address } = inputOf(draft, family);
  const asked = JSON.stringify([family, link, address]);
  const test = useMutation({
    mutationFn: ({ body }: { asked: string; body: Schemas["ConnectionTestInput"] }) =>
      bodyOf(api.POST("/api/v1/connection-tests", { body })),
  });
  // An answer says nothing about a link that has been changed since.
  const current = test.variables?.asked === asked ? test : undefined;
  const ready = Boolean(model && link);
  return (
    <>
      <Group gap="4px 12px">
        <Button
          variant="default"
          leftSection={<PlugZap size={16} aria-hidden />}
          disabled={!ready}
          loading={current?.isPending}
          onClick={() => test.mutate({ asked, body: { model, link, address } })}
        >
          {t.test}
        </Button>
        <Text size="xs" c="dimmed" flex="1 1 9rem">
          {ready ? t.testOptional : t.testNeeds}
        </Text>
      </Group>
      {current?.error && (
        <ErrorNote>{Object.values(problemsAt(current.error, ["model", "link", "address"])).join(" ")}</ErrorNote>
      )}
      {current?.data?.card && <Answer card={current.data.card} draft={draft} onChange={onChange} />}
      {current?.data?.problem && (
        <Alert
          ref={reveal}
          color="yellow"
          title={t.silent}
          icon={<TriangleAlert color={colorOf("warning")} aria-hidden />}
        >
          {translate(current.data.problem)} {t.saveAnyway}
        </Alert>
      )}
    </>
  );
}

/** The outcome would otherwise appear under the form's buttons, which stay at the foot of the window. */
function reveal(outcome: HTMLElement | null) {
  outcome?.scrollIntoView({ block: "center" });
}

function Answer({ card, draft, onChange }: { card: Report } & Omit<Props, "family">) {
  const changes = differences(draft, card);
  return (
    <Alert ref={reveal} color="green" title={t.answered} icon={<CircleCheck color={colorOf("good")} aria-hidden />}>
      <Text size="sm">{describeHardware(card)}</Text>
      <Text size="xs">{describeIdentity(card)}</Text>
      {Object.keys(changes).length > 0 && (
        <Group gap="xs" mt="xs">
          {(draft.width || changes.model) && t.differs}
          <Button size="xs" onClick={() => onChange(changes)}>
            {t.takeOver}
          </Button>
        </Group>
      )}
    </Alert>
  );
}

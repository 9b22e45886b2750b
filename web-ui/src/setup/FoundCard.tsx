import { Anchor, Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { Eye } from "lucide-react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import { useScreens } from "../api/screens";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { Ago } from "../ui/Ago";
import { ErrorNote } from "../ui/ErrorNote";
import { notifyDone } from "../ui/notify";
import { colorOf } from "../ui/Status";
import { parseLink } from "./link";
import { describeHardware, describeIdentity } from "./report";
import { useIdentify } from "./useIdentify";
import { t } from "./words";

export function FoundCard({ card, onAdopt }: { card: Schemas["FoundCard"]; onAdopt: () => void }) {
  const { id } = card;
  const identify = useIdentify(id);
  const dismiss = useChange(["found"], async () => {
    await bodyOf(api.DELETE("/api/v1/found/{id}", { params: { path: { id } } }));
    notifyDone(t.dismissed(id));
  });
  return (
    <Paper component="article" aria-label={t.card(id)} withBorder p="sm">
      <Stack gap="xs" h="100%">
        <div>
          <Group justify="space-between" gap="0 12px">
            <Title order={3} size="h6">
              {t.card(id)}
            </Title>
            <Text size="xs" c="dimmed">
              {parseLink(card.link).kind === "dial-in" ? t.dialledIn : t.seen} <Ago instant={card.seenAt} />
            </Text>
          </Group>
          <Text size="sm" my={2}>
            {describeHardware(card)}
          </Text>
          <Text size="xs" c="dimmed">
            {card.link} · {t.cardAddress(card.address)}
          </Text>
          <Text size="xs" c="dimmed">
            {describeIdentity(card)}
          </Text>
        </div>
        {card.screenId !== null && <Owner id={card.screenId} />}
        <Group gap="xs" mt="auto">
          <Button
            variant="default"
            px="sm"
            leftSection={<Eye size={16} aria-hidden />}
            disabled={identify.isPending}
            onClick={() => identify.mutate(`#${id}`)}
          >
            {t.identify}
          </Button>
          <Button variant={card.screenId === null ? "filled" : "default"} onClick={onAdopt}>
            {t.adopt}
          </Button>
          <Button
            variant="subtle"
            color="gray"
            c="dimmed"
            px="xs"
            ml="auto"
            loading={dismiss.isPending}
            onClick={() => dismiss.mutate()}
          >
            {t.dismiss}
          </Button>
        </Group>
        {identify.isPending && (
          <Text role="status" size="sm" c={colorOf("busy")}>
            {t.showing(identify.variables)}
          </Text>
        )}
        <ErrorNote>{(dismiss.error ?? identify.error)?.message}</ErrorNote>
      </Stack>
    </Paper>
  );
}

function Owner({ id }: { id: number }) {
  const name = useScreens().data?.find((screen) => screen.id === id)?.name;
  return (
    <Text size="sm">
      {t.belongsTo}{" "}
      <Anchor component={Link} to={`/screens/${id}`} underline="always" inherit>
        {name ?? `#${id}`}
      </Anchor>
    </Text>
  );
}

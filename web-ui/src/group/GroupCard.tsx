import { Anchor, Button, Paper, Progress, Group as Row, Stack, Text } from "@mantine/core";
import { Pencil } from "lucide-react";
import { Link } from "react-router";
import type { Group, Screen } from "../api/types";
import { formatNumber } from "../language/format";
import { Can } from "../ui/Can";
import { colorOf, Status } from "../ui/Status";
import { LOOKS, lookOf } from "../wall/condition";
import { countStates, STATES } from "../wall/filter";
import { GroupLinks } from "./GroupLinks";
import { t } from "./words";

const TONES = ["good", "busy", "warning", "bad"] as const;

export function GroupCard({ group, members }: { group: Group; members: readonly Screen[] }) {
  const { id, name, tags, screenIds } = group;
  const counts = countStates(members);
  const tones = members.map((screen) => lookOf(screen).tone);
  const rule = [tags.length > 0 && t.tagged(tags), screenIds.length > 0 && t.listed(screenIds.length)];
  return (
    <Paper component="article" aria-label={name} withBorder p="md">
      <Stack gap="xs" h="100%">
        <div>
          <Row justify="space-between" align="baseline" wrap="nowrap">
            <Anchor component={Link} to={`/groups/${id}`} c="inherit" fw={700} lineClamp={2}>
              {name}
            </Anchor>
            <Text size="sm" flex="none">
              {t.screens(members.length)}
            </Text>
          </Row>
          <Text size="sm" c="dimmed" truncate>
            {rule.filter(Boolean).join(" · ") || t.noRule}
          </Text>
        </div>
        <Progress.Root size="sm" aria-hidden>
          {TONES.map((tone) => (
            <Progress.Section
              key={tone}
              withAria={false}
              color={colorOf(tone)}
              value={(100 * tones.filter((each) => each === tone).length) / (tones.length || 1)}
            />
          ))}
        </Progress.Root>
        <Row gap="0 14px">
          {STATES.filter((state) => counts[state] > 0).map((state) => (
            <Anchor key={state} component={Link} to={`/screens?group=${id}&state=${state}`}>
              <Status tone={LOOKS[state].tone}>
                {formatNumber(counts[state])} {LOOKS[state].label}
              </Status>
            </Anchor>
          ))}
        </Row>
        <Row gap={6} mt="auto">
          <GroupLinks group={group} size="xs" />
          <Can right="operate-fleet">
            <Button
              component={Link}
              to={`/groups/${id}`}
              variant="default"
              size="xs"
              leftSection={<Pencil size={15} aria-hidden />}
            >
              {t.edit}
            </Button>
          </Can>
        </Row>
      </Stack>
    </Paper>
  );
}

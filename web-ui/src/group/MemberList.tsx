import { Anchor, CloseButton, Group as Row, Text } from "@mantine/core";
import { Link } from "react-router";
import type { Group, Screen } from "../api/types";
import { Section } from "../ui/Section";
import { colorOf, Status } from "../ui/Status";
import { VirtualGrid } from "../ui/VirtualGrid";
import { lookOf } from "../wall/condition";
import { membersOf } from "./members";
import { t } from "./words";

interface Props {
  screens: readonly Screen[];
  draft: Pick<Group, "screenIds" | "tags">;
  saved: Group | undefined;
  onUnlist: (id: number) => void;
}

/** Who would be in the group if it were saved now, and why. */
export function MemberList({ screens, draft, saved, onUnlist }: Props) {
  const members = membersOf(draft, screens);
  const before = new Set(saved ? membersOf(saved, screens) : members);
  const staying = members.filter((screen) => before.has(screen)).length;
  const [joining, leaving] = [members.length - staying, before.size - staying];
  return (
    <Section title={t.members(members.length)}>
      {joining + leaving > 0 && (
        <Text role="status" size="sm" c={colorOf("warning")}>
          {t.moves(joining, leaving)}
        </Text>
      )}
      {members.length === 0 && (
        <Text size="sm" c="dimmed">
          {t.noMembers}
        </Text>
      )}
      <VirtualGrid items={members} rowHeight={49} gap={0}>
        {(screen) => (
          <Member screen={screen} tags={screen.tags.filter((tag) => draft.tags.includes(tag))} onUnlist={onUnlist} />
        )}
      </VirtualGrid>
    </Section>
  );
}

/** `tags` are those that put it in the group. With none, it is there because it is listed. */
function Member({ screen, tags, onUnlist }: { screen: Screen; tags: string[] } & Pick<Props, "onUnlist">) {
  const { label, tone } = lookOf(screen);
  return (
    <Row gap="xs" wrap="nowrap" py={5} style={{ borderTop: "1px solid var(--mantine-color-default-border)" }}>
      <div style={{ flex: 1 }}>
        <Anchor component={Link} to={`/screens/${screen.id}`} size="sm" c="inherit" fw={600} display="block">
          {screen.name}
        </Anchor>
        <Text size="xs" c="dimmed">
          {tags.length > 0 ? t.tagged(tags) : t.byHand}
        </Text>
      </div>
      {tags.length === 0 && <CloseButton aria-label={t.unlist(screen.name)} onClick={() => onUnlist(screen.id)} />}
      <Status tone={tone}>{label}</Status>
    </Row>
  );
}

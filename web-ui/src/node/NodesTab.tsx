import { Code, List, SimpleGrid, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { NodeCard } from "./NodeCard";
import { t } from "./words";

/** No event tells of a heartbeat, or of a screen that a node has taken. */
const REFRESH_MS = 3000;
const LINKS_SHOWN = 50;

export function NodesTab() {
  const fleet = useQuery({
    queryKey: ["nodes", "all"],
    queryFn: async ({ signal }) => {
      const [nodes, unserved] = await Promise.all([
        allPages((query) => bodyOf(api.GET("/api/v1/nodes", { params: { query }, signal }))),
        bodyOf(api.GET("/api/v1/nodes/unserved-links", { params: { query: { limit: LINKS_SHOWN } }, signal })),
      ]);
      return { nodes, unserved };
    },
    refetchInterval: REFRESH_MS,
  });
  return (
    <Loaded query={fleet}>
      {({ nodes, unserved }) => (
        <Stack>
          <Text c="dimmed">{t.lead}</Text>
          {unserved.total > 0 && (
            <Section title={t.unserved}>
              <Text size="sm">{t.unservedText}</Text>
              <List size="sm" spacing={4}>
                {unserved.items.map(({ link, screens }) => (
                  <List.Item key={link}>
                    <Code style={{ overflowWrap: "anywhere" }}>{link}</Code> {t.screenCount(screens)}
                  </List.Item>
                ))}
              </List>
              {unserved.total > LINKS_SHOWN && <Text size="sm">{t.more(unserved.total - LINKS_SHOWN)}</Text>}
            </Section>
          )}
          {nodes.length === 0 && <Empty title={t.none}>{t.noneText}</Empty>}
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
            {nodes.map((node) => (
              <NodeCard key={node.id} node={node} />
            ))}
          </SimpleGrid>
        </Stack>
      )}
    </Loaded>
  );
}

import { Anchor, Divider, Group, Stack, Text, Title } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import type { Schemas } from "../api/types";
import { translate } from "../language/phrasebook";
import { Ago } from "../ui/Ago";
import { Loaded } from "../ui/Loaded";
import { Status } from "../ui/Status";
import { describeScope } from "./search";
import { t } from "./words";

type Run = Schemas["SearchRun"];

/** The newest search and any that still run, and the others on request. */
export function Searches() {
  const [all, { toggle }] = useDisclosure();
  const searches = useQuery({
    queryKey: ["found", "searches"],
    queryFn: ({ signal }) => allPages((query) => bodyOf(api.GET("/api/v1/searches", { params: { query }, signal }))),
  });
  return (
    <Loaded query={searches}>
      {(runs) =>
        runs.length > 0 && (
          <>
            <Divider mt={4} />
            <Group justify="space-between">
              <Title order={3} size="h6">
                {t.searches}
              </Title>
              {runs.length > 1 && (
                <Anchor component="button" size="sm" aria-expanded={all} onClick={toggle}>
                  {all ? t.fewerSearches : t.allSearches(runs.length)}
                </Anchor>
              )}
            </Group>
            <Stack component="ul" aria-label={t.searches} gap="sm" m={0} p={0}>
              {runs
                .filter(({ status }, i) => all || i === 0 || status === "running")
                .map((run, i) => (
                  <Search key={run.id} run={run} newest={i === 0} />
                ))}
            </Stack>
          </>
        )
      }
    </Loaded>
  );
}

function Search({ run, newest }: { run: Run; newest: boolean }) {
  const advice = newest && run.status === "done" && (run.found === 0 ? t.tryThis : t.notListed);
  return (
    <Stack component="li" gap={2}>
      <Group justify="space-between" gap="0 12px">
        <Text size="sm">{describeScope(run)}</Text>
        <span role="status">
          <Outcome run={run} />
        </span>
      </Group>
      <Text size="xs" c="dimmed">
        {t.types[run.type]} · <Ago instant={run.createdAt} />
      </Text>
      {run.problem && <Text size="sm">{translate(run.problem)}</Text>}
      {advice && (
        <Text size="xs" c="dimmed">
          {advice}
        </Text>
      )}
    </Stack>
  );
}

function Outcome({ run: { status, found } }: { run: Run }) {
  switch (status) {
    case "running":
      return <Status tone="busy">{t.running(found)}</Status>;
    case "done":
      return <Status tone={found > 0 ? "good" : "warning"}>{t.answered(found)}</Status>;
    case "failed":
      return <Status tone="bad">{t.failed}</Status>;
  }
}

import { Group, Paper, Select, Stack } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import { capitalized } from "../api/problem";
import { Pager, usePage } from "../screen/Pager";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { useAddress } from "../ui/useAddress";
import { SearchField } from "../wall/SearchField";
import classes from "./Audit.module.css";
import { Entry } from "./Entry";
import { KINDS, t } from "./words";

/** Entries come from changes of every topic, so the log has no event of its own. */
const REFRESH_MS = 5000;

export function AuditTab() {
  const [address, setAddress] = useAddress<"q" | "kind" | "page">();
  const page = usePage("page", 50);
  const query = { text: address("q"), kind: address("kind"), ...page.query };
  const entries = useQuery({
    queryKey: ["access", "audit", query],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/audit", { params: { query }, signal })),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: REFRESH_MS,
  });
  return (
    <Stack>
      <Group gap="xs">
        <SearchField
          label={t.search}
          hint={t.searchHint}
          className={classes.search}
          value={query.text}
          onChange={(q) => setAddress({ q, page: null })}
        />
        <Select
          aria-label={t.kind}
          placeholder={t.allKinds}
          clearable
          clearButtonProps={{ "aria-label": t.allKinds }}
          w={160}
          data={Object.entries(KINDS).map(([value, name]) => ({ value, label: capitalized(name) }))}
          value={query.kind || null}
          onChange={(kind) => setAddress({ kind, page: null })}
        />
      </Group>
      <Loaded query={entries}>
        {({ items, total }) => (
          <>
            {items.length === 0 ? (
              <Empty title={t.emptyTitle}>{t.empty}</Empty>
            ) : (
              <Paper withBorder component="ul" aria-label={t.log} className={classes.entries}>
                {items.map((entry) => (
                  <Entry key={entry.id} entry={entry} />
                ))}
              </Paper>
            )}
            <Pager page={page} total={total} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}

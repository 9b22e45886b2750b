import { SegmentedControl, Select, VisuallyHidden } from "@mantine/core";
import { LayoutGrid, List } from "lucide-react";
import { useMemo } from "react";
import type { Screen } from "../api/types";
import { tagsOf } from "../group/members";
import classes from "./Filters.module.css";
import { SearchField } from "./SearchField";
import type { View } from "./useView";
import { t } from "./words";

/** More would make a list slow to open. Typing searches them all. */
const MAX_OPTIONS = 100;

const LAYOUTS = [
  { value: "wall", Icon: LayoutGrid, name: t.asWall },
  { value: "table", Icon: List, name: t.asTable },
].map(({ value, Icon, name }) => ({
  value,
  label: (
    <span className={classes.layout} title={name}>
      <Icon size={18} aria-hidden />
      <VisuallyHidden>{name}</VisuallyHidden>
    </span>
  ),
}));

export function Filters({ screens, view }: { screens: readonly Screen[]; view: View }) {
  const { text, tag, groupId, table, groups, change } = view;
  const tags = useMemo(() => tagsOf(screens), [screens]);
  const choice = { searchable: true, clearable: true, limit: MAX_OPTIONS, className: classes.choice };
  return (
    <div className={classes.filters}>
      <SearchField
        label={t.search}
        hint={t.searchHint}
        className={classes.search}
        value={text}
        onChange={(q) => change({ q })}
      />
      <Select
        {...choice}
        aria-label={t.group}
        placeholder={t.allGroups}
        nothingFoundMessage={groups.error?.message ?? t.noGroup}
        clearButtonProps={{ "aria-label": t.allGroups }}
        data={groups.data?.map(({ id, name }) => ({ value: String(id), label: name }))}
        value={groupId || null}
        onChange={(group) => change({ group })}
      />
      <Select
        {...choice}
        aria-label={t.tag}
        placeholder={t.allTags}
        nothingFoundMessage={t.noTag}
        clearButtonProps={{ "aria-label": t.allTags }}
        data={tag && !tags.includes(tag) ? [tag, ...tags] : tags}
        value={tag || null}
        onChange={(next) => change({ tag: next })}
      />
      <SegmentedControl
        className={classes.layouts}
        aria-label={t.layout}
        data={LAYOUTS}
        value={table ? "table" : "wall"}
        onChange={(layout) => change({ view: layout === "table" ? layout : null })}
      />
    </div>
  );
}

import { Autocomplete, List, Select, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { useScreens } from "../../api/screens";
import { MAX_TAG_LENGTH, tagsOf } from "../../group/members";
import { type BulkProps, EachScreen } from "./EachScreen";
import { release, remove, retag, retry } from "./requests";
import { t } from "./words";

const MAX_OPTIONS = 50;
const MAX_NAMED = 5;

export function AddTagForm({ screens, onClose }: BulkProps) {
  const all = useScreens().data;
  const known = useMemo(() => tagsOf(all ?? []), [all]);
  const [text, setText] = useState("");
  const tag = text.trim();
  return (
    <EachScreen
      screens={tag ? screens : []}
      send={(screen) => retag(screen, (tags) => (tags.includes(tag) ? tags : [...tags, tag]))}
      submit={t.addTagButton}
      done={t.tagged}
      onClose={onClose}
    >
      <Autocomplete
        label={t.tag}
        description={t.addTagHint}
        data={known}
        limit={MAX_OPTIONS}
        maxLength={MAX_TAG_LENGTH}
        value={text}
        onChange={setText}
        openOnFocus={false}
        data-autofocus
      />
    </EachScreen>
  );
}

export function RemoveTagForm({ screens, onClose }: BulkProps) {
  const [tag, setTag] = useState<string | null>(null);
  return (
    <EachScreen
      screens={screens.filter(({ tags }) => tag !== null && tags.includes(tag))}
      send={(screen) => retag(screen, (tags) => tags.filter((each) => each !== tag))}
      submit={t.removeTagButton}
      done={t.untagged}
      onClose={onClose}
    >
      <Select
        label={t.tag}
        description={t.removeTagHint}
        data={tagsOf(screens)}
        limit={MAX_OPTIONS}
        searchable
        nothingFoundMessage={t.noTag}
        value={tag}
        onChange={setTag}
      />
    </EachScreen>
  );
}

export function RetryForm({ screens, onClose }: BulkProps) {
  const behind = screens.filter(({ state }) => state.sync !== "in-sync");
  return (
    <EachScreen screens={behind} send={retry} submit={t.retry} done={t.retried} onClose={onClose}>
      <Text>{behind.length > 0 ? t.retryText(behind.length) : t.nothingToRetry}</Text>
    </EachScreen>
  );
}

export function ReleaseForm({ screens, onClose }: BulkProps) {
  const held = screens.filter(({ state }) => state.overrides.length > 0);
  return (
    <EachScreen screens={held} send={release} submit={t.releaseButton} done={t.released} onClose={onClose}>
      <Text>{held.length > 0 ? t.releaseText(held.length) : t.nothingToRelease}</Text>
    </EachScreen>
  );
}

export function DeleteForm({ screens, onClose }: BulkProps) {
  const named = screens.slice(0, MAX_NAMED);
  const rest = screens.length - named.length;
  return (
    <EachScreen
      screens={screens}
      send={remove}
      submit={t.deleteButton(screens.length)}
      done={t.deleted}
      deletes
      onClose={onClose}
    >
      <List size="sm" fw={600}>
        {named.map(({ id, name }) => (
          <List.Item key={id}>{name}</List.Item>
        ))}
        {rest > 0 && <List.Item fw={400}>{t.others(rest)}</List.Item>}
      </List>
      <Text>{t.deleteText}</Text>
    </EachScreen>
  );
}

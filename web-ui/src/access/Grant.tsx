import { Checkbox, Radio, Stack } from "@mantine/core";
import { useGroups } from "../api/lists";
import type { Schemas } from "../api/types";
import { formatList } from "../language/format";
import { Picker } from "../targeting/Picker";
import { t } from "./words";

type Role = Schemas["Role"];

/** What a user or a token is given. */
export interface Grant {
  role: Role;
  /** Null for the whole fleet. */
  groupIds: number[] | null;
}

interface Props {
  roles: readonly Role[];
  value: Grant;
  onChange: (grant: Grant) => void;
  /** What is wrong with the groups. */
  error?: string;
}

export function GrantFields({ roles, value: { role, groupIds }, onChange, error }: Props) {
  const groups = useGroups().data ?? [];
  return (
    <>
      <Radio.Group<Role>
        label={t.role}
        value={role}
        onChange={(next) => onChange({ role: next, groupIds: next === "administrator" ? null : groupIds })}
      >
        <Stack gap="xs" mt={4}>
          {roles.map((each) => (
            <Radio key={each} value={each} label={t.roles[each]} description={t.roleHints[each]} />
          ))}
        </Stack>
      </Radio.Group>
      <Checkbox
        label={t.limit}
        disabled={role === "administrator"}
        checked={groupIds !== null}
        onChange={(event) => onChange({ role, groupIds: event.currentTarget.checked ? [] : null })}
      />
      {groupIds && (
        <Picker
          label={t.groups}
          description={t.groupsHint}
          data={groups.map(({ id, name }) => ({ value: id, label: name }))}
          value={groupIds}
          onChange={(ids) => onChange({ role, groupIds: ids })}
          error={error}
        />
      )}
    </>
  );
}

/** Such as "Operator · North and Harbour". */
export function GrantText({ grant: { role, groupIds } }: { grant: Grant }) {
  const groups = useGroups().data;
  const names = groupIds?.map((id) => groups?.find((group) => group.id === id)?.name ?? "…");
  return `${t.roles[role]} · ${names ? formatList(names) || t.noScreens : t.allScreens}`;
}

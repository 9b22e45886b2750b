import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import { jobTypeName } from "../language/terms";
import { type Action, inGroups } from "./catalog";
import { t } from "./words";

interface Props extends Omit<NativeSelectProps, "onChange"> {
  actions: readonly Action[];
  chosen: Action | undefined;
  onChange: (type: string) => void;
}

export function ActionSelect({ actions, chosen, onChange, ...select }: Props) {
  return (
    <NativeSelect
      label={t.action}
      value={chosen?.type ?? ""}
      onChange={(event) => onChange(event.target.value)}
      {...select}
    >
      {!chosen && <option value="">{t.chooseAction}</option>}
      {inGroups(actions).map(({ group, members }) => (
        <optgroup key={group} label={t.groups[group]}>
          {members.map(({ type }) => (
            <option key={type} value={type}>
              {jobTypeName(type)}
            </option>
          ))}
        </optgroup>
      ))}
    </NativeSelect>
  );
}

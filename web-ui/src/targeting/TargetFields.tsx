import { Anchor, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { useGroups } from "../api/lists";
import { useScreens } from "../api/screens";
import type { Screen, Target } from "../api/types";
import { formatNumber } from "../language/format";
import { ErrorNote } from "../ui/ErrorNote";
import { colorOf } from "../ui/Status";
import { Picker } from "./Picker";
import { ScreenPicker } from "./ScreenPicker";
import { screensOf } from "./target";
import { useScreensOf } from "./useTarget";
import { t } from "./words";

interface Props {
  target: Target;
  onChange: (target: Target) => void;
  error?: string | undefined;
}

/** Groups and single screens, less exceptions, and how many screens that comes to. */
export function TargetFields({ target, onChange, error }: Props) {
  const { groupIds = [], screenIds = [], exceptScreenIds = [] } = target;
  const groups = useGroups();
  const all = useScreens();
  const chosen = useScreensOf(target);
  const [excepting, setExcepting] = useState(exceptScreenIds.length > 0);
  const exceptable = useMemo(
    () =>
      screensOf({ groupIds: target.groupIds, screenIds: target.exceptScreenIds }, groups.data ?? [], all.data ?? []),
    [target, groups.data, all.data],
  );

  return (
    <Stack gap={6}>
      <ErrorNote>{(groups.error ?? all.error)?.message}</ErrorNote>
      <SimpleGrid type="container" cols={{ base: 1, "440px": 2 }} spacing="sm">
        <Picker
          label={t.groups}
          placeholder={t.chooseGroups}
          nothingFoundMessage={groups.isPending ? t.loading : t.noGroup}
          data={groups.data?.map(({ id, name, memberIds }) => ({
            value: id,
            label: `${name} (${formatNumber(memberIds.length)})`,
          }))}
          value={groupIds}
          onChange={(ids) => onChange({ ...target, groupIds: ids })}
          error={Boolean(error)}
        />
        <ScreenPicker
          label={t.single}
          among={all.data}
          value={screenIds}
          onChange={(ids) => onChange({ ...target, screenIds: ids })}
          invalid={Boolean(error)}
        />
      </SimpleGrid>
      {excepting && (
        <ScreenPicker
          label={t.except}
          among={exceptable}
          value={exceptScreenIds}
          onChange={(ids) => onChange({ ...target, exceptScreenIds: ids })}
        />
      )}
      <Group gap="4px 16px">
        <Text role="status" size="sm" c={error ? colorOf("bad") : "dimmed"} mr="auto">
          {error ?? summaryOf(chosen)}
        </Text>
        {!excepting && groupIds.length > 0 && (
          <Anchor component="button" type="button" size="sm" onClick={() => setExcepting(true)}>
            {t.leaveOut}
          </Anchor>
        )}
        {chosen.length < (all.data?.length ?? 0) && (
          <Anchor
            component="button"
            type="button"
            size="sm"
            onClick={() => onChange({ screenIds: all.data?.map(({ id }) => id) })}
          >
            {t.all}
          </Anchor>
        )}
      </Group>
    </Stack>
  );
}

function summaryOf(screens: readonly Screen[]): string {
  if (screens.length === 0) {
    return t.noneChosen;
  }
  const offline = screens.filter(({ state }) => state.connection === "offline").length;
  return offline > 0 ? `${t.chosen(screens.length)} ${t.offline(offline)}` : t.chosen(screens.length);
}

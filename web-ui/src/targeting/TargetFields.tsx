import { SimpleGrid, Stack, Text } from "@mantine/core";
import { useMemo } from "react";
import type { Screen, Target } from "../api/types";
import { useGroups } from "../group/queries";
import { isIn } from "../screen/filter";
import { useScreens } from "../screen/queries";
import { ErrorNote } from "../ui/ErrorNote";
import { colorOf } from "../ui/Status";
import { countOf, formatNumber } from "../ui/words";
import { Picker } from "./Picker";

/** More would make the list slow to open. Typing searches them all. */
const MAX_OPTIONS = 50;

interface Props {
  target: Target;
  onChange: (target: Target) => void;
  /** What the target comes to. */
  screens: readonly Screen[];
  error: string | undefined;
}

export function TargetFields({ target, onChange, screens, error }: Props) {
  const groups = useGroups();
  const all = useScreens();
  const screenOptions = useMemo(() => all.data?.map(({ id, name }) => ({ value: id, label: name })), [all.data]);
  const failure = groups.error ?? all.error;

  return (
    <Stack gap={6}>
      <ErrorNote>{failure && `Could not load the groups and screens. ${failure.message}`}</ErrorNote>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <Picker
          label="Groups"
          placeholder="Choose groups"
          nothingFoundMessage={groups.isPending ? "Loading…" : "No group found"}
          data={groups.data?.map(({ id, name, memberIds }) => ({
            value: id,
            label: `${name} (${formatNumber(memberIds.length)})`,
          }))}
          value={target.groupIds}
          onChange={(groupIds) => onChange({ ...target, groupIds })}
          error={Boolean(error)}
          data-autofocus
        />
        <Picker
          label="Single screens"
          placeholder={`Type to search ${countOf(all.data?.length ?? 0, "screen")}`}
          nothingFoundMessage={all.isPending ? "Loading…" : "No screen found"}
          data={screenOptions}
          limit={MAX_OPTIONS}
          value={target.screenIds}
          onChange={(screenIds) => onChange({ ...target, screenIds })}
          error={Boolean(error)}
        />
      </SimpleGrid>
      <Text role="status" size="sm" c={error ? colorOf("bad") : "dimmed"}>
        {error ?? summaryOf(screens)}
      </Text>
    </Stack>
  );
}

function summaryOf(screens: readonly Screen[]): string {
  if (screens.length === 0) {
    return "No screens chosen yet.";
  }
  const offline = screens.filter((screen) => isIn(screen, "offline")).length;
  const chosen = `${countOf(screens.length, "screen")} chosen.`;
  return offline > 0 ? `${chosen} ${formatNumber(offline)} offline will catch up once back.` : chosen;
}

import { Anchor, Group, Select, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { ExternalLink } from "lucide-react";
import { useMemo } from "react";
import { Link } from "react-router";
import { usePrograms } from "../api/lists";
import { type Draft, MAX_NAME, type Problems } from "./draft";
import { t } from "./words";

/** More would make the list slow to open. Typing searches them all. */
const MAX_OPTIONS = 100;

interface Props {
  draft: Draft;
  problems: Problems;
  onChange: (change: Partial<Draft>) => void;
}

/** The program, and the campaign's name, which is the program's until another is typed. */
export function ProgramFields({ draft: { name, programId }, problems, onChange }: Props) {
  const programs = usePrograms().data;
  const options = useMemo(() => programs?.map((one) => ({ value: one.id, label: one.name })), [programs]);
  const nameOf = (id: number | null) => programs?.find((one) => one.id === id)?.name ?? "";
  return (
    <Stack gap={6}>
      <SimpleGrid type="container" cols={{ base: 1, "440px": 2 }} spacing="sm">
        <Select<number>
          label={t.program}
          placeholder={t.chooseProgram}
          nothingFoundMessage={t.noProgram}
          searchable
          allowDeselect={false}
          limit={MAX_OPTIONS}
          data={options}
          value={programId}
          onChange={(id) =>
            onChange({ programId: id, name: name === "" || name === nameOf(programId) ? nameOf(id) : name })
          }
          error={problems.programId}
        />
        <TextInput
          label={t.name}
          maxLength={MAX_NAME}
          value={name}
          onChange={({ currentTarget }) => onChange({ name: currentTarget.value })}
          error={problems.name}
        />
      </SimpleGrid>
      <Group gap="4px 16px">
        {programId !== null && <SideLink to={`/programs/${programId}`} label={t.editProgram} />}
        <SideLink to="/programs/new" label={t.newProgram} />
      </Group>
    </Stack>
  );
}

/** Opens another tab, so that what has been typed here stays. */
function SideLink({ to, label }: { to: string; label: string }) {
  return (
    <Anchor component={Link} to={to} target="_blank" size="sm" title={t.newTab}>
      {label} <ExternalLink size={12} aria-hidden />
    </Anchor>
  );
}

import { Button, TextInput } from "@mantine/core";
import { Plus, Search } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { usePrograms } from "../api/lists";
import type { Program } from "../api/types";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { matches } from "./names";
import { ProgramCard } from "./ProgramCard";
import { t } from "./words";

export function ProgramsPage() {
  const programs = usePrograms();
  const add = (
    <Can>
      <Button component={Link} to="/programs/new" leftSection={<Plus size={16} aria-hidden />}>
        {t.newProgram}
      </Button>
    </Can>
  );
  return (
    <Page title={t.programs} lead={t.lead} actions={programs.data?.length !== 0 && add}>
      <Loaded query={programs}>
        {(all) =>
          all.length > 0 ? (
            <Programs all={all} />
          ) : (
            <Empty title={t.noneTitle} action={add}>
              {t.none}
            </Empty>
          )
        }
      </Loaded>
    </Page>
  );
}

function Programs({ all }: { all: readonly Program[] }) {
  const [address, setAddress] = useAddress<"q">();
  // The address lags behind quick typing.
  const [typing, setTyping] = useState<string | null>(null);
  const search = typing ?? address("q");
  const found = all.filter((program) => matches(program, search));
  return (
    <>
      <TextInput
        type="search"
        maw={360}
        aria-label={t.search}
        placeholder={t.search}
        leftSection={<Search size={16} aria-hidden />}
        value={search}
        onChange={({ currentTarget: { value } }) => {
          setTyping(value);
          setAddress({ q: value });
        }}
        onBlur={() => setTyping(null)}
      />
      {found.length === 0 && <Empty title={t.noMatchTitle}>{t.noMatch}</Empty>}
      <VirtualGrid items={found} minColumnWidth={290} rowHeight={230}>
        {(program) => <ProgramCard program={program} all={all} />}
      </VirtualGrid>
    </>
  );
}

import { Button, Grid } from "@mantine/core";
import { ArrowDown } from "lucide-react";
import { useRef } from "react";
import type { Screen } from "../api/types";
import { Section } from "../ui/Section";
import { FoundCards, useFound } from "./FoundCards";
import { Searches } from "./Searches";
import { SearchForm } from "./SearchForm";
import { t } from "./words";

/** On a phone the found cards are out of sight under the form, so a button tells of them. */
export function SearchTab({ onAdopted }: { onAdopted: (screen: Screen) => void }) {
  const count = useFound().data?.length ?? 0;
  const found = useRef<HTMLDivElement>(null);
  return (
    <>
      {count > 0 && (
        <Button
          hiddenFrom="sm"
          variant="default"
          fullWidth
          mb="md"
          rightSection={<ArrowDown size={16} aria-hidden />}
          onClick={() => found.current?.scrollIntoView()}
        >
          {t.toFound(count)}
        </Button>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, sm: 6, lg: 4.5 }}>
          <Section title={t.where}>
            <SearchForm />
            <Searches />
          </Section>
        </Grid.Col>
        <Grid.Col ref={found} span={{ base: 12, sm: 6, lg: 7.5 }} style={{ scrollMarginTop: 72 }}>
          <FoundCards onAdopted={onAdopted} />
        </Grid.Col>
      </Grid>
    </>
  );
}

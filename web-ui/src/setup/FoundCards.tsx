import { Modal, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { api, bodyOf } from "../api/client";
import { allPages } from "../api/paging";
import type { Schemas, Screen } from "../api/types";
import { formatNumber } from "../language/format";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { AdoptForm } from "./AdoptForm";
import { FoundCard } from "./FoundCard";
import { t } from "./words";

type Card = Schemas["FoundCard"];

const FEW = 6;

/** Newest first. */
export function useFound() {
  return useQuery({
    queryKey: ["found", "all"],
    queryFn: async ({ signal }) =>
      (await allPages((query) => bodyOf(api.GET("/api/v1/found", { params: { query }, signal })))).reverse(),
  });
}

export function FoundCards({ onAdopted }: { onAdopted: (screen: Screen) => void }) {
  const [address, setAddress] = useAddress<"q" | "adopt">();
  const found = useFound();
  const count = found.data?.length ?? 0;
  const shown = found.data?.filter((card) => matches(card, address("q"))) ?? [];
  const adopting = found.data?.find(({ id }) => String(id) === address("adopt"));
  const close = () => setAddress({ adopt: null });
  return (
    <Section title={count > 0 ? `${t.found} (${formatNumber(count)})` : t.found}>
      {(count > FEW || address("q")) && (
        <TextInput
          type="search"
          aria-label={t.filter}
          placeholder={t.filter}
          leftSection={<Search size={16} aria-hidden />}
          defaultValue={address("q")}
          onChange={({ target }) => setAddress({ q: target.value })}
        />
      )}
      <Loaded query={found}>
        {() =>
          count === 0 ? (
            <Empty title={t.noneFound}>{t.noneFoundText}</Empty>
          ) : (
            <VirtualGrid items={shown} minColumnWidth={320} rowHeight={160}>
              {(card) => <FoundCard card={card} onAdopt={() => setAddress({ adopt: card.id })} />}
            </VirtualGrid>
          )
        }
      </Loaded>
      {count > 0 && shown.length === 0 && <Text c="dimmed">{t.noMatch}</Text>}
      <Modal opened={Boolean(adopting)} onClose={close} title={adopting && t.adoptTitle(adopting.id)}>
        {adopting && <AdoptForm key={adopting.id} card={adopting} onAdopted={onAdopted} onCancel={close} />}
      </Modal>
    </Section>
  );
}

function matches({ id, model, link, identity }: Card, text: string): boolean {
  return `#${id} ${model} ${link} ${identity ?? ""}`.toLowerCase().includes(text.trim().toLowerCase());
}

import { Button, Group, Text } from "@mantine/core";
import { useAddress } from "../ui/useAddress";
import { t } from "./words";

/** The page of a list, kept in the address under `name`. */
export function usePage(name: string, size: number) {
  const [address, setAddress] = useAddress();
  const number = Math.max(1, Number.parseInt(address(name), 10) || 1);
  return {
    number,
    query: { limit: size, offset: (number - 1) * size },
    turnTo: (next: number) => setAddress({ [name]: next > 1 ? next : null }),
  };
}

export function Pager({ page, total }: { page: ReturnType<typeof usePage>; total: number }) {
  const { number, query, turnTo } = page;
  const pages = Math.max(1, Math.ceil(total / query.limit));
  if (pages === 1 && number === 1) {
    return null;
  }
  return (
    <Group justify="space-between" gap="xs">
      <Button variant="default" size="xs" disabled={number === 1} onClick={() => turnTo(Math.min(number - 1, pages))}>
        {t.previous}
      </Button>
      <Text size="sm" c="dimmed">
        {t.pageOf(number, pages)}
      </Text>
      <Button variant="default" size="xs" disabled={number >= pages} onClick={() => turnTo(number + 1)}>
        {t.next}
      </Button>
    </Group>
  );
}
